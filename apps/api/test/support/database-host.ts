// A process that runs the embedded databases of one worker's test files, which compiles Postgres
// once for them all. It lives exactly as long as its channel to the worker.
import { join } from 'node:path';
import { openDatabase } from '../../src/platform/database/embedded/open-database.ts';
import { serveOnSocket } from '../../src/platform/database/embedded/socket-server.ts';

/** Opens the database of `dataDir` on a socket in `socketFolder`, or without one closes it. */
export interface HostRequest {
  dataDir: string;
  socketFolder?: string;
}

export interface HostAnswer {
  dataDir: string;
  error?: string;
}

const open = new Map<string, AsyncDisposableStack>();

async function perform({ dataDir, socketFolder }: HostRequest): Promise<void> {
  if (socketFolder === undefined) {
    await open.get(dataDir)?.disposeAsync();
    open.delete(dataDir);
    return;
  }

  await using resources = new AsyncDisposableStack();
  const db = await openDatabase(join(dataDir, 'database'));
  resources.defer(() => db.close());
  const server = await serveOnSocket(db, socketFolder);
  resources.defer(() => server.stop());
  open.set(dataDir, resources.move());
}

async function answer(request: HostRequest): Promise<void> {
  const error = await perform(request).then(() => undefined, String);
  process.send!({ dataDir: request.dataDir, error } satisfies HostAnswer);
}

process.on('message', (request: HostRequest) => void answer(request));
process.once('disconnect', () => process.exit(0));
