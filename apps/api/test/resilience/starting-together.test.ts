import { Client as Postgres } from 'pg';
import { describe, expect, inject, it } from 'vitest';
import { readConfig, StartupError } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { Client } from '../support/client.ts';
import { ADMIN_KEY, createInstall, runSql } from '../support/install.ts';
import { onPostgres } from '../support/signalbox.ts';

const SERVERS = 3;

/** Holds up whoever creates the same thing, until the function that it gives is called. */
async function obstruct(url: string, creation: string, resources: AsyncDisposableStack) {
  const client = resources.adopt(new Postgres(url), (open) => open.end());
  await client.connect();
  await client.query(`BEGIN; ${creation}`);
  return () => client.query('ROLLBACK');
}

describe.runIf(onPostgres)('servers that start together on an empty database', () => {
  it("all come up, although they meet at the migrations and again at the job queue's", async () => {
    await using install = await createInstall(inject('postgresUrl'));
    await using resources = new AsyncDisposableStack();
    const url = install.env.DATABASE_URL!;
    await runSql(url, 'CREATE SCHEMA pgboss');
    const obstacles = [
      await obstruct(url, 'CREATE EXTENSION vector', resources),
      await obstruct(url, 'CREATE TABLE pgboss.version ()', resources),
    ];
    const waiting = () =>
      runSql(
        url,
        `SELECT query FROM pg_stat_activity
          WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      );

    const starts = Promise.allSettled(
      Array.from({ length: SERVERS }, async () => {
        const server = await startServer(readConfig(install.env), {
          onDatabaseLost: (reason) => expect.unreachable(reason),
        });
        return resources.adopt(server, () => server.stop());
      }),
    );
    for (const [index, statement] of [/EXTENSION|signalbox migrations/, /pgboss/].entries()) {
      await expect
        .poll(async () => (await waiting()).map(({ query }) => query))
        .toEqual(Array.from({ length: SERVERS }, () => expect.stringMatching(statement)));
      await obstacles[index]!();
    }

    for (const start of await starts) {
      if (start.status === 'rejected') throw start.reason;
      const admin = new Client(start.value.url).withKey(ADMIN_KEY);
      expect(await admin.readAll('/audit')).toMatchObject([{ type: 'user.created' }]);
    }
  });
});

describe.runIf(onPostgres)('a server that loses Postgres while it starts', () => {
  it('says so', async () => {
    await using install = await createInstall(inject('postgresUrl'));
    await using resources = new AsyncDisposableStack();
    const url = install.env.DATABASE_URL!;
    await obstruct(url, 'CREATE EXTENSION vector', resources);
    const cutWaiting = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
                         WHERE datname = current_database() AND wait_event_type = 'Lock'`;

    const failure = startServer(readConfig(install.env), { onDatabaseLost() {} }).catch(
      (error: unknown) => error,
    );
    await expect.poll(() => runSql(url, cutWaiting)).toHaveLength(1);

    expect(await failure).toBeInstanceOf(StartupError);
    expect(await failure).toHaveProperty('message', expect.stringContaining('went away'));
  });
});
