import sqlOf from 'sql-template-tag';
import { describe, expect, it } from 'vitest';
import { DatabaseUpkeep } from '../../src/platform/database/upkeep.ts';
import { Database, Jobs, SYSTEM } from '../../src/platform/index.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Library, settled } from '../support/knowledge.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, onPostgres, reaches, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given, server, sql } = await signalboxForFile();

/** Does what a lease that has run out does, although the job's worker is still at it. */
function deliverAgain(sessionId: string, earlierDeliveries = 0) {
  return sql(
    `UPDATE pgboss.job SET state = 'retry', retry_count = $2
      WHERE state = 'active' AND data->>'sessionId' = $1`,
    [sessionId, earlierDeliveries],
  );
}

describe('a transaction', () => {
  const db = server.app.get(Database);
  const note = (value: number) => sqlOf`INSERT INTO notes VALUES (${value})`;
  const divide = (by: number) => sqlOf`SELECT 6 / ${by}::integer AS quotient`;

  it.for(['nothing', 'a query'])(
    'is undone by a write that nobody waited for, and names its cause, when %s follows',
    async (following) => {
      await sql('CREATE TABLE IF NOT EXISTS notes (value integer UNIQUE)');
      let isAnnounced = false;
      const outcome = db.transact(SYSTEM, async (ctx) => {
        ctx.tx.afterCommit(() => (isAnnounced = true));
        db.write(ctx, note(1));
        db.write(ctx, note(1));
        if (following === 'a query') await db.query(ctx, note(2));
      });

      await expect(outcome).rejects.toThrow('duplicate key');
      expect(isAnnounced).toBe(false);
      expect(await sql('SELECT * FROM notes')).toEqual([]);
    },
  );

  it('does not pass for committed when its body swallowed an error', async () => {
    const outcome = db.transact(SYSTEM, (ctx) =>
      db.query(ctx, sqlOf`SELECT 1 / 0`).catch(() => []),
    );
    await expect(outcome).rejects.toThrow('had failed');
  });

  it('fails only the statement at fault with its error, of those that travel together', async () => {
    let outcomes: PromiseSettledResult<unknown>[] = [];
    const outcome = db.transact(SYSTEM, async (ctx) => {
      outcomes = await Promise.allSettled([1, 0, 2].map((by) => db.one(ctx, divide(by))));
    });

    await expect(outcome).rejects.toThrow('had failed');
    expect(outcomes).toMatchObject([
      { value: { quotient: 6 } },
      { reason: { code: '22012' } },
      { reason: { code: '25P02', cause: { code: '22012' } } },
    ]);
  });

  it('prepares a statement again that a failure kept from being prepared', async () => {
    const statement = sqlOf`SELECT 'twice' AS sent`;
    const failing = db.transact(SYSTEM, async (ctx) => {
      const first = [db.query(ctx, statement), db.query(ctx, divide(0))];
      // The next flight leaves before the first has landed, so it prepares the statement too.
      await new Promise((resolve) => process.nextTick(resolve));
      await Promise.allSettled([...first, db.query(ctx, statement)]);
    });
    await expect(failing).rejects.toThrow('had failed');

    const onEachConnection = Array.from({ length: 16 }, () => db.one(SYSTEM, statement));
    for (const row of await Promise.all(onEachConnection)) expect(row).toEqual({ sent: 'twice' });
  });

  it("keeps its order between its own statements and the driver's", async () => {
    const { rows } = await db.transact(SYSTEM, (ctx) => {
      db.write(ctx, sqlOf`SELECT set_config('signalbox.order', 'first', true)`);
      return db.execute(ctx, `SELECT current_setting('signalbox.order', true) AS seen`);
    });
    expect(rows).toEqual([{ seen: 'first' }]);
  });

  it('takes no statement after its end', async () => {
    const ended = await db.transact(SYSTEM, (ctx) => Promise.resolve(ctx));
    await expect(db.query(ended, sqlOf`SELECT 1`)).rejects.toThrow('is over');
  });
});

describe('an urgent job', () => {
  it('is stored by its own server as pg-boss would have fetched it, and not if that is undone', async () => {
    const [db, jobs] = [server.app.get(Database), server.app.get(Jobs)];
    const data = { actionId: 'never-committed', sessionId: 'none' };
    const columns = sqlOf`heartbeat_seconds, expire_seconds, deletion_seconds, keep_until::date,
                          retry_limit, retry_count, retry_delay, retry_backoff, policy, priority`;

    const [kept, queued] = await db.rehearse(SYSTEM, async (ctx) => {
      await jobs.enqueue(ctx, { name: 'execute-action', concurrency: 1, isUrgent: true }, data);
      await jobs.enqueue(ctx, { name: 'execute-action', concurrency: 1 }, data);
      return db.query<object>(
        ctx,
        sqlOf`SELECT state::text, ${columns} FROM pgboss.job
               WHERE data->>'actionId' = ${data.actionId} ORDER BY 1`,
      );
    });

    expect(queued).toMatchObject({ state: 'created', heartbeatSeconds: 10 });
    expect(kept).toEqual({ ...queued, state: 'active' });
    expect(await sql(`SELECT FROM pgboss.job WHERE data->>'sessionId' = 'none'`)).toEqual([]);
  });
});

describe('a job that is delivered twice', () => {
  it("records one answer and calls its tool once, although both workers' model calls finish", async () => {
    const released = Promise.withResolvers<void>();
    const tool = await given.tool();
    const calling = { holdUntil: released.promise, calls: [{ name: tool.name, arguments: {} }] };
    const agent = await given.agent([calling, calling, { text: 'Done.' }], { tools: [tool] });
    const { sessionId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => agent.requests).toHaveLength(1);

    await deliverAgain(sessionId);
    await expect.poll(() => agent.requests).toHaveLength(2);
    released.resolve();

    expect(await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED')).toMatchObject({
      modelCalls: 2,
      toolCalls: 1,
    });
    expect(tool.requests).toHaveLength(1);
  });
});

describe('a job that keeps failing', () => {
  it('fails its run, which does not stay running for good', async () => {
    const agent = await given.agent([{ holdUntil: FOREVER }]);
    const { sessionId, runId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => agent.requests).toHaveLength(1);

    await deliverAgain(sessionId, 10);

    expect(await reaches(admin, `${agent.runs}/${runId}/status`, 'FAILED')).toMatchObject({
      error: expect.stringContaining('again and again'),
    });
  });

  it('fails its document, which can then be retried', async () => {
    await using embeddings = await startEmbeddingServer();
    const library = await Library.create(admin, await embeddings.settings(admin));
    embeddings.intercept = (texts) => texts.includes('Stuck.') && FOREVER;
    const [{ id }] = await library.upload({ 'stuck.txt': 'Stuck.' });
    await expect.poll(() => embeddings.texts).toContain('Stuck.');

    await sql(
      `UPDATE pgboss.job SET state = 'retry', retry_count = 10 WHERE name = 'build-document'`,
    );

    expect((await settled(admin, id)).error).toContain('again and again');
    embeddings.intercept = () => undefined;
    await admin.make(`/knowledge/${id}/retry`);
    expect((await settled(admin, id)).status).toBe('INDEXED');
  });

  it('leaves its tool call unknown, and the run goes on', async () => {
    const tool = await given.tool({ handle: hang, idempotent: true });
    const { sessionId } = await admin.make(`${(await given.agentCalling(tool)).runs}/background`, {
      message: 'Go',
    });
    await expect.poll(() => tool.requests).toHaveLength(1);

    await deliverAgain(sessionId, 10);

    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');
    expect(await eventsOf(admin, sessionId, 'tool.finished')).toMatchObject([
      { status: 'UNKNOWN' },
    ]);
  });
});

describe.skipIf(onPostgres)('the embedded database', () => {
  it('has its dead rows vacuumed, since it has no autovacuum', async () => {
    await sql('CREATE TABLE churned AS SELECT generate_series(1, 10000) AS n');
    await sql('DELETE FROM churned');
    const size = async () =>
      Number((await sql(`SELECT pg_relation_size('churned') AS bytes`))[0].bytes);
    expect(await size()).toBeGreaterThan(0);

    // Postgres publishes its statistics with a delay.
    await expect
      .poll(() => server.app.get(DatabaseUpkeep).tidy().then(size), { interval: 500 })
      .toBe(0);
  });

  it('prepares its statements anew on the next connection', async () => {
    await admin.read('/me');
    expect(await sql('SELECT FROM pg_prepared_statements')).not.toEqual([]);

    // The pool replaces a connection on which a statement failed.
    await expect(sql('SELECT 1 / 0')).rejects.toThrow('division by zero');

    expect((await admin.get('/me')).status).toBe(200);
  });
});
