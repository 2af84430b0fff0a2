import { Client as Postgres } from 'pg';
import { describe, expect, it } from 'vitest';
import {
  Bus,
  Config,
  ConnectionTurns,
  Database,
  Jobs,
  Logger,
  Shutdown,
  SYSTEM,
  type JobHandler,
} from '../../src/platform/index.ts';
import { Presence } from '../../src/platform/presence.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Library, settled } from '../support/knowledge.ts';
import { givenSchedule } from '../support/schedules.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { onPostgres, reaches, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given, install, server, sql } = await signalboxForFile({
  SIGNALBOX_DRAIN_SECONDS: '0',
});
const { app } = server;

function times<Item>(count: number, make: () => Item): Item[] {
  return Array.from({ length: count }, make);
}

/** An approval, a termination and a due schedule, each of which must go through now. */
async function prepareBystanders() {
  const paused = await given.pausedRun();
  const talking = await given.agent([{ holdUntil: FOREVER }]);
  const { sessionId } = await admin.make(`${talking.runs}/background`, { message: 'Go' });
  await expect.poll(() => talking.requests).toHaveLength(1);
  const nightly = await given.agent([{ text: 'Done.' }]);

  return async function expectServed() {
    await admin.make(`${paused.approval}/approve`);
    await reaches(admin, paused.status, 'COMPLETED');
    expect(paused.tool.requests).toHaveLength(1);

    await admin.make(`/sessions/${sessionId}/terminate`);
    await expect.poll(() => talking.requests).toMatchObject([{ disconnected: true }]);

    const { path, runs } = await givenSchedule(admin, nightly, { cronExpression: '@every 1s' });
    await expect.poll(async () => (await runs())[0]?.status).toBe('COMPLETED');
    await admin.delete(path);
  };
}

describe('a queue', () => {
  const NAMED = { name: 'named', concurrency: 8 };

  /** A worker of its own, which starts only once the jobs are all there. */
  async function work(lanes: string[], run: JobHandler<{ lane: string }>['run']) {
    const [db, config] = [app.get(Database), app.get(Config)];
    const shutdown = new Shutdown(config);
    const jobs = new Jobs(db, new Bus(), app.get(Logger), new Presence(), shutdown, config);
    jobs.handle(NAMED, { run, giveUp: () => expect.unreachable() });
    await jobs.open();
    await sql(`DELETE FROM pgboss.job WHERE name = 'named'`);
    // Jobs of one transaction are equally old.
    for (const batch of Map.groupBy(lanes, (lane) => lane).values()) {
      await db.transact(SYSTEM, async (ctx) => {
        await Promise.all(batch.map((lane) => jobs.place(ctx, NAMED, { lane }, { lane })));
      });
    }
    jobs.startWorking();
    return {
      [Symbol.asyncDispose]: () => {
        shutdown.begin();
        return jobs.close();
      },
    };
  }

  it("runs a lane's job after one batch of another's thousand, however quick those are", async () => {
    const started: string[] = [];
    await using _worker = await work([...times(1000, () => 'flood'), 'late'], async ({ lane }) => {
      started.push(lane);
    });

    await expect.poll(() => started).toContain('late');
    expect(started.indexOf('late')).toBe(NAMED.concurrency);
  });

  it('gets back, when its server stops, even a job that pays no heed', async () => {
    const begun = Promise.withResolvers<void>();
    const worker = await work(['deaf'], () => {
      begun.resolve();
      return FOREVER;
    });
    await begun.promise;

    await worker[Symbol.asyncDispose]();

    expect(await sql(`SELECT state FROM pgboss.job WHERE name = 'named'`)).toEqual([
      { state: 'retry' },
    ]);
  });
});

describe('approvals, terminations and schedules go through', () => {
  it.runIf(onPostgres)('while a flood and ingestion are stuck on their connections', async () => {
    const expectServed = await prepareBystanders();
    const flooding = await given.agent([{ text: 'Done.' }]);
    await using embeddings = await startEmbeddingServer();
    const library = await Library.create(admin, await embeddings.settings(admin));
    const embedded = Promise.withResolvers<void>();
    embeddings.intercept = () => embedded.promise;
    const documents = [];
    for (const name of 'abcdef')
      documents.push(...(await library.upload({ [`${name}.txt`]: name })));
    await expect.poll(() => embeddings.texts).not.toEqual([]);

    const locker = new Postgres(install.env.DATABASE_URL);
    await locker.connect();
    await locker.query(`BEGIN; SELECT FROM knowledge_collections FOR UPDATE;
                        SELECT FROM agents WHERE id = '${flooding.id}' FOR UPDATE`);
    const flood = times(24, () => admin.post(`${flooding.runs}/background`, { message: 'Go' }));
    const stuck = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()`;
    try {
      embedded.resolve();
      await expect.poll(async () => (await sql(stuck)).length).toBeGreaterThan(12);

      await expectServed();
      expect(app.get(ConnectionTurns).inUse).toBeGreaterThan(12);
      expect(flooding.requests).toEqual([]);
    } finally {
      await locker.end();
    }

    await Promise.all(flood);
    for (const { id } of documents) expect((await settled(admin, id)).status).toBe('INDEXED');
  });

  it("while one agent's calls of models and tools want more slots than there are", async () => {
    const expectServed = await prepareBystanders();
    const [slow, gated] = [
      await given.tool({ handle: hang, timeoutMs: 600_000 }),
      await given.tool({ requireApproval: true }),
    ];
    const call = ({ name }: { name: string }, at = 0) => ({ name, arguments: { at } });
    const flooding = await given.agent(
      ({ messages }) => {
        const asked = messages.at(-1)!.content;
        if (asked === 'Think') return { holdUntil: FOREVER };
        if (asked === 'Ask') return { calls: [call(gated)] };
        if (asked !== 'Call') return { text: 'Done.' };
        return { calls: Array.from({ length: 20 }, (_unused, at) => call(slow, at)) };
      },
      { tools: [slow, gated] },
    );
    const start = (message: string) => admin.make(`${flooding.runs}/background`, { message });
    const { approvalIds } = await admin.make(flooding.runs, { message: 'Ask' });
    const ownSchedule = await givenSchedule(admin, flooding);
    const jobsIn = (state: string) =>
      sql(
        `SELECT name, count(*)::integer FROM pgboss.job WHERE state = $1 AND group_id = $2
            GROUP BY name ORDER BY name`,
        [state, `API:${flooding.id}`],
      );

    await Promise.all(times(13, () => start('Call')));
    await expect.poll(() => jobsIn('active')).toMatchObject([{ name: 'execute-action' }]);
    await Promise.all(times(260, () => start('Think')));
    await expectServed();

    // Not even the same agent's approved call or schedule waits.
    await admin.make(`/approvals/${approvalIds[0]}/approve`);
    await expect.poll(() => gated.requests).toHaveLength(1);
    await admin.make(`${ownSchedule.path}/run`);
    await ownSchedule.showsRuns('COMPLETED');
    expect(await jobsIn('created')).toMatchObject([
      { name: 'execute-action' },
      { name: 'run-step' },
    ]);
  });
});
