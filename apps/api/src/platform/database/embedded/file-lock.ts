import { DatabaseSync } from 'node:sqlite';
import { setTimeout as sleep } from 'node:timers/promises';

export interface FileLock {
  release(): void;
}

const SQLITE_BUSY = 5;
const RETRY_MS = 50;

// A connection that is garbage-collected closes, and its lock would go with it.
const held = new Set<DatabaseSync>();

/**
 * Takes an exclusive lock that the kernel drops when this process dies, however it dies, so there
 * is no stale lock to judge and no process id to trust. Node has no `flock`, but its built-in
 * SQLite takes such a lock on every platform. The file stays empty.
 *
 * Resolves to undefined if someone else still holds the lock after `waitMs`.
 */
export async function acquireFileLock(path: string, waitMs: number): Promise<FileLock | undefined> {
  const deadline = performance.now() + waitMs;
  let lock = tryLock(path);
  while (!lock && performance.now() < deadline) {
    await sleep(RETRY_MS);
    lock = tryLock(path);
  }
  return lock;
}

function tryLock(path: string): FileLock | undefined {
  const file = new DatabaseSync(path);
  try {
    file.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    file.close();
    if ((error as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw error;
  }
  held.add(file);
  return {
    release() {
      if (held.delete(file)) file.close();
    },
  };
}
