import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client as Postgres } from 'pg';
import { memoryFolder } from '../../../../scripts/testing/memory-folder.ts';
import { QUICK_DATABASE_OPTIONS } from '../../../../scripts/testing/node-options.ts';

export const ADMIN_KEY = 'admin-key-for-tests-0123456789abcdef';

export { QUICK_DATABASE_OPTIONS };

/** The settings of a fresh install, whose data goes when it is disposed of. */
export interface Install extends AsyncDisposable {
  dataDir: string;
  env: Record<string, string>;
}

/**
 * With a superuser's URL the install gets a database of its own there, as a copy of `template`.
 * Otherwise it gets the embedded one.
 */
export async function createInstall(
  postgresUrl: string | null,
  settings: Record<string, string> = {},
  template = 'template1',
): Promise<Install> {
  const resources = new AsyncDisposableStack();
  const dataDir = await mkdtemp(join(memoryFolder ?? tmpdir(), 'signalbox-test-'));
  resources.defer(() => rm(dataDir, { recursive: true, force: true, maxRetries: 10 }));

  const env: Record<string, string> = {
    PORT: '0',
    SIGNALBOX_DATA_DIR: dataDir,
    SIGNALBOX_ADMIN_KEY: ADMIN_KEY,
    SIGNALBOX_LOG_LEVEL: 'error',
    ...settings,
  };

  if (postgresUrl === null) {
    env.NODE_OPTIONS = QUICK_DATABASE_OPTIONS;
  } else {
    const name = `signalbox_${randomUUID().replaceAll('-', '')}`;
    await runSql(postgresUrl, `CREATE DATABASE ${name} TEMPLATE ${template}`);
    resources.defer(async () => {
      await runSql(postgresUrl, `DROP DATABASE ${name} WITH (FORCE)`);
    });
    env.DATABASE_URL = Object.assign(new URL(postgresUrl), { pathname: name }).href;
  }
  return { dataDir, env, [Symbol.asyncDispose]: () => resources.disposeAsync() };
}

export async function runSql(url: string, statement: string): Promise<any[]> {
  const client = new Postgres(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}
