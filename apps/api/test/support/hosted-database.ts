import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { join } from 'node:path';
import { ROOMY_HEAP } from '../../../../scripts/testing/node-options.ts';
import {
  type EmbeddedDatabase,
  type EmbeddedDatabaseOptions,
  lockDataDirectory,
} from '../../src/platform/database/embedded/embedded-database.ts';
import {
  createSocketFolder,
  removeSocketFolder,
  SOCKET_PORT,
} from '../../src/platform/database/embedded/private-socket.ts';
import type { HostAnswer, HostRequest } from './database-host.ts';

let host: ChildProcess | undefined;

/**
 * Stands in for `startEmbeddedDatabase` in a worker of the tests. It is the same database on the
 * same files, but in a process that outlives it.
 */
export async function startHostedDatabase({
  dataDir,
}: EmbeddedDatabaseOptions): Promise<EmbeddedDatabase> {
  await using resources = new AsyncDisposableStack();
  resources.adopt(await lockDataDirectory(dataDir), (lock) => lock.release());
  const socketFolder = resources.adopt(createSocketFolder(), removeSocketFolder);
  await ask({ dataDir, socketFolder });
  resources.defer(() => ask({ dataDir }));

  const running = resources.move();
  return {
    connection: { host: socketFolder, port: SOCKET_PORT, user: 'postgres', database: 'postgres' },
    stop: () => running.disposeAsync(),
  };
}

async function ask(request: HostRequest): Promise<void> {
  if (!host?.connected) {
    host = fork(join(import.meta.dirname, 'database-host.ts'), {
      execArgv: ROOMY_HEAP,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
  }

  const answers = on(host, 'message', { close: ['disconnect'] }) as AsyncIterable<[HostAnswer]>;
  host.send(request);
  for await (const [{ dataDir, error }] of answers) {
    if (dataDir !== request.dataDir) continue;
    if (error === undefined) return;
    throw new Error(error);
  }
  throw new Error('The process that hosts the databases has ended.');
}
