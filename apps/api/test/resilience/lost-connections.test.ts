import sql from 'sql-template-tag';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  ACCESS_CHANGES,
  Bus,
  Database,
  Masker,
  problemOf,
  readConfig,
  SYSTEM,
} from '../../src/platform/index.ts';
import { startServer, type Server } from '../../src/server/index.ts';
import { Client, type Stream } from '../support/client.ts';
import { startCluster } from '../support/cluster.ts';
import { cuttableLink } from '../support/cuttable-link.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import type { Given } from '../support/given.ts';
import { ADMIN_KEY, runSql } from '../support/install.ts';
import { Library, settled } from '../support/knowledge.ts';
import { sendJson } from '../support/loopback.ts';
import { expectProblem } from '../support/problems.ts';
import { eventsOf, onPostgres, reaches, startSignalbox } from '../support/signalbox.ts';

describe.runIf(onPostgres)('when Postgres drops every connection', { timeout: 120_000 }, () => {
  it('the server lives on, and so does a paused run', async () => {
    await using cluster = await startCluster();
    const { admin } = cluster.first;
    const { tool, session, approval } = await cluster.given.pausedRun();

    await runSql(
      cluster.install.env.DATABASE_URL!,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );

    await expect.poll(async () => (await admin.post(`${approval}/approve`)).status).toBe(200);
    await reaches(admin, session, 'COMPLETED');
    expect(tool.requests).toHaveLength(1);
  });
});

describe.runIf(onPostgres)('a server that is cut off from Postgres for a while', () => {
  const resources = new AsyncDisposableStack();
  let link: Awaited<ReturnType<typeof cuttableLink>>;
  let server: Server;
  let cutOff: Client;
  /** These two work through another server, which keeps its connections and runs no jobs. */
  let admin: Client;
  let given: Given;

  beforeAll(async () => {
    const other = resources.use(await startSignalbox({ SIGNALBOX_ROLE: 'api' }));
    ({ admin, given } = other);
    link = resources.use(await cuttableLink(other.install.env.DATABASE_URL!));
    const env = {
      ...other.install.env,
      DATABASE_URL: link.url,
      SIGNALBOX_ROLE: 'all',
      SIGNALBOX_LOG_LEVEL: 'silent',
    };
    server = await startServer(readConfig(env), {
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
    resources.defer(() => server.stop());
    cutOff = new Client(server.url).withKey(ADMIN_KEY);
  });
  afterAll(() => resources.disposeAsync());

  async function duringOutage(work: () => unknown): Promise<void> {
    link.cut();
    try {
      await work();
      for (const path of ['/sessions', '/live']) {
        const answer = await cutOff.get(path);
        expectProblem(answer, 503, 'UNAVAILABLE');
        expect(answer.headers.get('retry-after')).toBe('2');
      }
    } finally {
      link.mend();
    }
    await expect.poll(async () => (await cutOff.get('/me')).status).toBe(200);
  }

  const eventsIn = ({ frames }: Stream) => frames.filter(({ id }) => id).map(({ data }) => data);

  it('keeps its streams open, and they miss nothing of what happened meanwhile', async () => {
    const { run, session, approval } = await given.pausedRun();
    using stream = await cutOff.stream(`${session}/stream`);
    using tab = await cutOff.stream(`/live?sessionId=${run.sessionId}`);
    for (const each of [stream, tab])
      await each.until(({ data }) => data.type === 'approval.requested');

    await duringOutage(async () => {
      // Has both streams ask the database now, and not in some seconds.
      server.app.get(Bus).publish(ACCESS_CHANGES, null);
      await admin.make(`${approval}/approve`);
      await given.group();
      tab.frames.splice(0, Infinity, ...tab.frames.filter(({ event }) => event !== 'change'));
    });

    for (const each of [stream, tab]) {
      await each.until(({ data }) => data.type === 'run.finished');
      expect(eventsIn(each)).toEqual(await eventsOf(admin, run.sessionId));
    }
    await tab.until(({ data }) => data.topic === 'resources');
  });

  it("records the tool's and the model's answers that came meanwhile, and answers who waits", async () => {
    const answering = Promise.withResolvers<void>();
    const tool = await given.tool({
      handle: (_request, response) => answering.promise.then(() => sendJson(response, { paid: 1 })),
    });
    const calling = await given.agentCalling(tool);
    const talking = await given.agent([{ text: 'Once.', holdUntil: answering.promise }]);
    const called = cutOff.make(calling.runs, { message: 'Go' });
    using talked = await cutOff.stream(`${talking.runs}/stream`, { body: { message: 'Go' } });
    await expect.poll(() => [...tool.requests, ...talking.requests]).toHaveLength(2);

    await duringOutage(() => answering.resolve());

    expect(await eventsOf(admin, (await called).sessionId, 'tool.finished')).toMatchObject([
      { status: 'SUCCESS', output: { paid: 1 } },
    ]);
    expect(await talked.until(({ event }) => event === 'done')).toMatchObject({
      data: { status: 'COMPLETED', content: 'Once.' },
    });
    expect(talking.requests).toHaveLength(1);
  });

  it('lives through connections that end in the moment they are handed out', async () => {
    const db = server.app.get(Database);
    link.dismiss();

    // The first few may still be given a connection from before.
    for (let count = 0; count < 30; count++) {
      const failure = await db
        .transact(SYSTEM, (ctx) => db.query(ctx, sql`SELECT 1`))
        .catch((error: unknown) => error);
      expect(problemOf(failure).status).toBe(503);
    }

    link.mend();
    await expect.poll(async () => (await cutOff.get('/me')).status).toBe(200);
  });

  it('goes on indexing without using up a delivery of the job', async () => {
    await using embeddings = await startEmbeddingServer();
    const library = await Library.create(cutOff, await embeddings.settings(cutOff));
    const answering = Promise.withResolvers<void>();
    embeddings.intercept = (texts) => texts.includes('The menu.') && answering.promise;
    const [{ id }] = await library.upload({ 'menu.txt': 'The menu.' });
    await expect.poll(() => embeddings.texts).toContain('The menu.');

    await duringOutage(() => answering.resolve());

    expect((await settled(admin, id)).status).toBe('INDEXED');
    expect(
      await runSql(link.url, `SELECT retry_count FROM pgboss.job WHERE name = 'build-document'`),
    ).toEqual([{ retry_count: 0 }]);
  });

  it('learns to mask a credential that was stored meanwhile', async () => {
    const apiKey = 'Quince7Marmalade9Thursday';
    const provider = { name: 'New', kind: 'openai-compatible', baseUrl: server.url, apiKey };
    const masked = () => server.app.get(Masker).maskText(`It is ${apiKey}`);

    await duringOutage(async () => {
      await admin.make('/providers', provider);
      expect(masked()).toContain(apiKey);
    });

    await expect.poll(masked).not.toContain(apiKey);
  });
});
