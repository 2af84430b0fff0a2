// The child process that runs PGlite. It lives exactly as long as its channel to the parent.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { entryPoint } from '../../entry-point.ts';
import { acquireFileLock } from './file-lock.ts';
import { openDatabase } from './open-database.ts';
import { createSocketFolder, removeSocketFolder } from './private-socket.ts';
import type { ProcessReport } from './process-report.ts';
import { serveOnSocket } from './socket-server.ts';

// The child of a server that was just killed may still be closing the database.
const WAIT_FOR_PREDECESSOR_MS = 30_000;

let closeDatabase: (() => Promise<void>) | undefined;

async function serve(dataDir: string): Promise<ProcessReport> {
  const lock = await acquireFileLock(join(dataDir, 'database.lock'), WAIT_FOR_PREDECESSOR_MS);
  if (!lock) return { status: 'locked' };

  const db = await openDatabase(join(dataDir, 'database'));
  const socketFolder = createSocketFolder();
  process.once('exit', () => removeSocketFolder(socketFolder));
  const server = await serveOnSocket(db, socketFolder);

  closeDatabase = async () => {
    await server.stop();
    await db.close();
  };
  return { status: 'ready', socketFolder };
}

async function exit(): Promise<never> {
  await closeDatabase?.();
  process.exit(0);
}

// Terminals and service managers signal the whole group, and the parent needs us while it drains.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

if (!process.connected) await exit();
process.once('disconnect', () => void exit());
new Worker(entryPoint('parent-watchdog'), { workerData: process.ppid }).unref();

const report = await serve(process.argv[2]!).catch((error: unknown): ProcessReport => {
  return { status: 'failed', reason: error instanceof Error ? error.message : String(error) };
});
// Sending fails only when the parent is gone, which the disconnect handler deals with.
process.send?.(report, () => {});
