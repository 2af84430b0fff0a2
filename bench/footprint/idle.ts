import { setTimeout as delay } from 'node:timers/promises';
import { createInstall } from '../../apps/api/test/support/install.ts';
import { spawnServer } from '../../apps/api/test/support/server-process.ts';
import { miss } from '../compare.ts';
import { MB, residentBytes } from '../memory/gauges.ts';
import { SERVER_ENTRY } from '../stage.ts';

const MAX_IDLE = 300 * MB;
const IDLE_MS = 20_000;

/** Resident memory of a new install that has been left alone, on each database. */
export async function measureIdleMemory(postgresUrl: string): Promise<void> {
  await using resources = new AsyncDisposableStack();
  const pids = new Map<string, number>();
  for (const [name, url] of Object.entries({ 'On Postgres': postgresUrl, Embedded: null })) {
    const { env } = resources.use(await createInstall(url));
    // The tests' options for the embedded database would change its memory.
    const server = resources.use(await spawnServer(SERVER_ENTRY, { ...env, NODE_OPTIONS: '' }));
    await server.admin.read('/sessions');
    pids.set(name, server.pid);
  }
  await delay(IDLE_MS);

  const rows: Record<string, object> = {};
  for (const [name, pid] of pids) {
    const { own, children } = residentBytes(pid);
    rows[name] = {
      'server MB': Math.round(own / MB),
      'its children MB': Math.round(children / MB),
    };
    if (!(own > 0 && own < MAX_IDLE)) miss(`${name}, a server idles over ${MAX_IDLE / MB} MB.`);
  }
  console.table(rows);
}
