import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { Client } from '../support/client.ts';
import { startCluster } from '../support/cluster.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { ADMIN_KEY, runSql } from '../support/install.ts';
import { Library } from '../support/knowledge.ts';
import { sendJson } from '../support/loopback.ts';
import { expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { runCommand, spawnServer, type ServerProcess } from '../support/server-process.ts';
import { onPostgres, reaches } from '../support/signalbox.ts';

const SETTINGS = {
  SIGNALBOX_SECRET: 'planted-as-the-secret-of-the-install',
  SIGNALBOX_METRICS_TOKEN: 'planted-as-the-token-for-the-metrics',
  OPENAI_API_KEY: 'planted-in-the-environment',
  SIGNALBOX_PUBLIC_URL: 'https://agents.example.com',
  SIGNALBOX_LOG_LEVEL: 'debug',
  SIGNALBOX_DRAIN_SECONDS: '45',
  SIGNALBOX_ROLE: 'api',
};

function get(server: ServerProcess, path: string, token?: string): Promise<Response> {
  return fetch(server.url + path, { headers: token ? { authorization: `Bearer ${token}` } : {} });
}

/** Each series, with its labels, and its value. */
async function scrape(server: ServerProcess): Promise<Record<string, number>> {
  const text = await (await get(server, '/metrics', SETTINGS.SIGNALBOX_METRICS_TOKEN)).text();
  return Object.fromEntries(
    text.matchAll(/^(\w.*) (\S+)$/gm).map(([, series, value]) => [series, Number(value)]),
  );
}

function logOf(server: ServerProcess): any[] {
  return (server.output().match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
}

// The tests follow one install from its start to its stop. The embedded database has no roles.
describe.runIf(onPostgres)('an api server and a worker', { timeout: 120_000 }, () => {
  const resources = new AsyncDisposableStack();
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  let api: ServerProcess;
  let worker: ServerProcess;
  const sql = (text: string) => runSql(cluster.install.env.DATABASE_URL!, text);

  beforeAll(async () => {
    cluster = resources.use(await startCluster(SETTINGS));
    api = cluster.first;
  });
  afterAll(() => resources.disposeAsync());

  it('leave jobs and due times to the worker, and report them while they wait', async () => {
    const agent = await cluster.given.agent([{ text: 'Done.' }]);
    const { runId } = await api.admin.make(`${agent.runs}/background`, { message: 'Go' });
    const { schedule, showsRuns } = await givenSchedule(api.admin, agent, { catchUp: 'LATEST' });
    await sql(
      `UPDATE schedules SET next_due_at = now() - interval '90 seconds' WHERE id = '${schedule.id}'`,
    );
    const oldestWait = 'signalbox_queue_oldest_wait_seconds{queue="run-step"}';
    // By then a server that works would have polled and ticked.
    await expect
      .poll(async () => (await scrape(api))[oldestWait], { interval: 500 })
      .toBeGreaterThan(2.5);

    const waiting = await scrape(api);
    expect(waiting['signalbox_queue_jobs{queue="run-step",state="waiting"}']).toBe(1);
    expect(waiting.signalbox_schedule_overdue_seconds).toBeGreaterThan(90);
    expect(agent.requests).toEqual([]);

    await sql(`UPDATE pgboss.job SET start_after = now() - interval '2 minutes'`);
    const settings = { ...cluster.install.env, SIGNALBOX_SECRET: 'another-'.repeat(4) };
    const { code, output } = await runCommand(inject('serverEntry'), ['doctor'], settings);
    expect(code).toBe(1);
    expect(output).toMatch(/^OK +Database +Postgres \d+ with pgvector/m);
    expect(output).toMatch(/^FAIL +Secret .*\n +Set SIGNALBOX_SECRET/m);
    expect(output).toMatch(/^FAIL +Queues +run-step has 1 waiting.*\n +Start a server/m);

    const flags = ['--role', 'worker'];
    worker = resources.use(await spawnServer(inject('serverEntry'), cluster.install.env, flags));
    await reaches(api.admin, `${agent.runs}/${runId}/status`, 'COMPLETED');
    await showsRuns('COMPLETED');

    const worked = await scrape(worker);
    expect(worked).toMatchObject({ [oldestWait]: 0, signalbox_schedule_overdue_seconds: 0 });
    expect(worked.signalbox_schedule_lateness_seconds).toBeGreaterThan(90);
    expect(Object.keys(await scrape(api)).join()).not.toContain('job_duration');
    await expect
      .poll(() => scrape(worker))
      .toMatchObject({
        'signalbox_job_duration_seconds_count{queue="run-step",outcome="done"}': 2,
      });
  });

  it('serve only health and metrics on the worker', async () => {
    expect(expectProblem(await worker.admin.get('/me'), 404).detail).toContain('role worker');
    const paths = ['/', '/mcp', '/healthz', '/readyz', '/metrics'];
    const answers = await Promise.all(paths.map((path) => get(worker, path, ADMIN_KEY)));
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 200, 200, 200]);
  });

  it('give metrics to the token and to an administrator, and the token nothing else', async () => {
    const operator = await cluster.given.user('operator');
    const answers = await Promise.all([
      get(api, '/metrics'),
      get(api, '/metrics', `${SETTINGS.SIGNALBOX_METRICS_TOKEN}x`),
      fetch(`${api.url}/metrics`, { headers: operator.api.headers }),
      get(api, '/api/v1/me', SETTINGS.SIGNALBOX_METRICS_TOKEN),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 403, 401]);
  });

  it('count pending approvals, and requests by the pattern of their route', async () => {
    await cluster.given.pausedRun();
    for (const id of ['odd-1', 'odd-2']) {
      await api.admin.get(`/sessions/${id}`);
      await api.admin.post(`/${id}`);
    }

    const metrics = await scrape(api);
    const requests = 'signalbox_http_request_duration_seconds_count';
    expect(metrics).toMatchObject({
      signalbox_approvals_pending: 1,
      [`${requests}{method="GET",route="/api/v1/sessions/:id",status="4xx"}`]: 2,
      [`${requests}{method="POST",route="unmatched",status="4xx"}`]: 2,
    });
    expect(metrics.signalbox_approvals_oldest_wait_seconds).toBeGreaterThan(0);
    expect(Object.keys(metrics).join()).not.toContain('odd-');
  });

  it("log a request's id, also with each job that follows from it", async () => {
    const agent = await cluster.given.agentCalling(await cluster.given.tool());
    const { headers } = await api.admin.post(
      agent.runs,
      { message: 'Go' },
      { 'x-request-id': 'r-7' },
    );
    const linesOf = (server: ServerProcess) =>
      logOf(server).filter((line) => line.requestId === 'r-7');

    expect(headers.get('x-request-id')).toBe('r-7');
    await expect
      .poll(() => linesOf(api))
      .toMatchObject([
        { msg: 'Request', method: 'POST', route: '/api/v1/agents/:id/runs', status: 200 },
      ]);
    await expect
      .poll(() =>
        linesOf(worker)
          .map(({ queue }) => String(queue))
          .toSorted(),
      )
      .toEqual(['execute-action', 'run-step', 'run-step']);

    using stream = await api.admin.stream('/live', { headers: { 'x-request-id': 'two words' } });
    expect(stream.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  });

  it('log no secret, wherever it is sent and even if an error quotes it', async () => {
    const { given } = cluster;
    const { admin } = api;
    const user = await given.user('member', { password: 'planted-as-a-password' });
    const usersKey = user.api.headers.authorization!.slice('Bearer '.length);
    const stranger = new Client(api.url, { cookie: 'signalbox=planted-in-a-cookie' });
    await stranger.post('/auth/sign-in', { email: user.email, password: 'planted-wrongly' });
    await stranger.withKey('planted-as-a-key').get('/me');
    await admin.get('/sessions/planted-in-a-path?token=planted-in-a-query');
    await admin.post('/tools', '{"planted-in-broken-json');
    await admin.get('/me', { 'x-request-id': ADMIN_KEY, 'x-api-key': 'planted-in-a-header' });
    await admin.make('/providers', { name: 'P', kind: 'openai', apiKey: 'planted-in-a-provider' });
    const tool = await given.tool({
      http: { headers: { authorization: 'Bearer planted-in-a-tool' } },
      handle: (request, response) => sendJson(response, request.headers, 500),
    });
    const agent = await given.agentCalling(tool, { password: 'planted-in-arguments' });
    await admin.make(agent.runs, { message: 'planted-in-a-message' });

    const quoted = [
      SETTINGS.SIGNALBOX_SECRET,
      SETTINGS.SIGNALBOX_METRICS_TOKEN,
      SETTINGS.OPENAI_API_KEY,
      'planted-in-a-provider planted-in-a-tool postgres://me:planted-in-a-url@host',
      ADMIN_KEY,
      usersKey,
    ].join(' ');
    await sql(`
      CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE 'Refused: ${quoted}' USING DETAIL = NEW::text; END $$;
      CREATE TRIGGER refuse BEFORE INSERT ON users FOR EACH ROW EXECUTE FUNCTION refuse();
      CREATE TRIGGER refuse BEFORE INSERT ON actions FOR EACH ROW EXECUTE FUNCTION refuse()`);
    const refused = await admin.post('/users', {
      email: 'planted@example.com',
      name: 'N',
      role: 'viewer',
    });
    const { sessionId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => worker.output()).toContain('Refused: [masked]');
    await sql('DROP FUNCTION refuse CASCADE');
    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');

    expect(logOf(api).find(({ msg }) => msg === 'A request failed')).toMatchObject({
      requestId: refused.headers.get('x-request-id'),
      error: { message: expect.stringContaining('Refused: [masked]') },
    });
    for (const secret of ['planted', ADMIN_KEY, usersKey])
      expect(api.output() + worker.output()).not.toContain(secret);
  });

  it('on SIGTERM fail /readyz, finish what is in hand, and hand back the rest at once', async () => {
    const { given } = cluster;
    const released = Promise.withResolvers<void>();
    const tool = await given.tool({
      handle: (_request, response) => released.promise.then(() => sendJson(response, { ok: true })),
    });
    const calling = await given.agentCalling(tool);
    const talking = await given.agent([{ text: 'Whole.', holdUntil: released.promise }]);
    await using embeddings = await startEmbeddingServer();
    embeddings.intercept = (texts) => texts.includes('Slow.') && FOREVER;
    const library = await Library.create(api.admin, await embeddings.settings(api.admin));
    await library.upload({ 'slow.txt': 'Slow.' });
    await api.admin.make(`${calling.runs}/background`, { message: 'Go' });
    const answer = api.admin.make(talking.runs, { message: 'Go' });
    using stream = await api.admin.stream('/live');
    await expect.poll(() => [...tool.requests, ...talking.requests]).toHaveLength(2);
    await expect.poll(() => embeddings.texts).toContain('Slow.');

    const ends = Promise.all([api.kill('SIGTERM'), worker.kill('SIGTERM')]);

    await stream.closed;
    expect(stream.frames.at(-1)!.event).toBe('reconnect');
    const openJobs = () =>
      sql(`SELECT name, state FROM pgboss.job WHERE state < 'completed' ORDER BY name`);
    await expect.poll(openJobs).toEqual([
      { name: 'build-document', state: 'retry' },
      { name: 'execute-action', state: 'active' },
      { name: 'run-step', state: 'active' },
    ]);
    for (const server of [api, worker]) {
      expect((await get(server, '/readyz')).status).toBe(503);
      expect((await get(server, '/healthz')).status).toBe(200);
    }

    released.resolve();
    expect(await answer).toMatchObject({ status: 'COMPLETED', content: 'Whole.' });
    expect(await ends).toMatchObject([{ code: 0 }, { code: 0 }]);
    // The step after the tool call waits for the next worker.
    expect(await openJobs()).toEqual([
      { name: 'build-document', state: 'retry' },
      { name: 'run-step', state: 'created' },
    ]);
  });
});
