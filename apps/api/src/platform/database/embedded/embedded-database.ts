import { type ChildProcess, fork } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { StartupError } from '../../startup-error.ts';
import { entryPoint } from '../../entry-point.ts';
import { acquireFileLock, type FileLock } from './file-lock.ts';
import { removeSocketFolder, SOCKET_PORT } from './private-socket.ts';
import type { ProcessReport } from './process-report.ts';

export interface EmbeddedDatabaseOptions {
  dataDir: string;
  /** Called when the database process ends after it became ready and before `stop`. */
  onUnexpectedExit: (reason: string) => void;
}

export interface EmbeddedDatabase {
  /** Settings for `pg`. All connections share one session, so open one at a time. */
  connection: { host: string; port: number; user: string; database: string; password?: string };
  stop(): Promise<void>;
}

export class DataDirectoryLockedError extends StartupError {
  constructor(dataDir: string) {
    super(
      `The data directory ${dataDir} is locked by another Signalbox process. ` +
        'Stop that process, or set SIGNALBOX_DATA_DIR to another directory.',
    );
  }
}

// Long enough for a server that was killed a moment ago to be gone.
const WAIT_FOR_LOCK_MS = 1000;
const STOP_TIMEOUT_MS = 15_000;

/**
 * Runs Postgres with pgvector in a child process, on the data in `<dataDir>/database`.
 *
 * There are two locks. This process holds `server.lock`, so a second server is refused at once.
 * The child holds `database.lock`, so the successor of a killed server waits for the orphan to end.
 */
export async function startEmbeddedDatabase(
  options: EmbeddedDatabaseOptions,
): Promise<EmbeddedDatabase> {
  const dataDir = resolve(options.dataDir);
  const lock = await lockDataDirectory(dataDir);
  const child = fork(entryPoint('database-process'), [dataDir], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ended = endOf(child).finally(() => lock.release());

  let stopping = false;
  async function stop(): Promise<void> {
    stopping = true;
    if (child.connected) child.disconnect();
    // Every commit is already on disk, so a kill costs only a recovery at the next start.
    const impatience = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
    await ended;
    clearTimeout(impatience);
  }

  const report = await Promise.race([
    new Promise<ProcessReport>((resolve) => child.once('message', resolve)),
    ended.then((reason): ProcessReport => ({ status: 'failed', reason })),
  ]);
  if (report.status !== 'ready') {
    await stop();
    if (report.status === 'locked') throw new DataDirectoryLockedError(dataDir);
    throw new StartupError(
      `The embedded database in ${join(dataDir, 'database')} (under SIGNALBOX_DATA_DIR) ` +
        `could not start: ${report.reason}.`,
    );
  }

  void ended.then((reason) => {
    removeSocketFolder(report.socketFolder);
    if (!stopping) options.onUnexpectedExit(reason);
  });
  const host = report.socketFolder;
  return { connection: { host, port: SOCKET_PORT, user: 'postgres', database: 'postgres' }, stop };
}

export async function lockDataDirectory(dataDir: string): Promise<FileLock> {
  let lock: FileLock | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    lock = await acquireFileLock(join(dataDir, 'server.lock'), WAIT_FOR_LOCK_MS);
  } catch (error) {
    throw new StartupError(
      `The data directory ${dataDir} cannot be used (${(error as Error).message}). ` +
        'Set SIGNALBOX_DATA_DIR to a directory that this user can write to.',
      { cause: error },
    );
  }
  if (!lock) throw new DataDirectoryLockedError(dataDir);
  return lock;
}

/** Resolves, with the reason in words, once the process is gone or has failed to start. */
function endOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve) => {
    child.once('error', (error) => resolve(`the database process failed (${error.message})`));
    child.once('exit', (code, signal) => {
      const how = signal ? `was killed by ${signal}` : `exited with code ${code}`;
      resolve(`the database process ${how}`);
    });
  });
}
