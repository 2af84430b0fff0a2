import { constants, copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, errorMessage } from '../../errors.ts';
import { StartupError } from '../../startup-error.ts';
import { acquireFileLock } from './file-lock.ts';

const ATTEMPTS = 5;
const CONTROL_FILE = 'global/pg_control';
const LOG_FOLDER = 'pg_wal';

/**
 * Copies the embedded database of a running server, without holding that up, and gives a data
 * directory with the copy. Opening it is like starting after a crash at the end of the copying.
 */
export async function copyLiveDatabase(
  dataDir: string,
  resources: AsyncDisposableStack,
): Promise<string> {
  const lock = await acquireFileLock(join(dataDir, 'backup.lock'), 0);
  if (!lock) throw new StartupError(`Another backup of ${dataDir} is under way.`);
  resources.defer(() => lock.release());

  const copyDir = join(dataDir, 'backup-copy');
  const removeCopy = (): Promise<void> => rm(copyDir, { recursive: true, force: true });
  resources.defer(removeCopy);
  try {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      await removeCopy();
      if (await copyCluster(join(dataDir, 'database'), join(copyDir, 'database'))) return copyDir;
    }
  } catch (error) {
    throw new StartupError(`The database cannot be copied to ${copyDir}: ${errorMessage(error)}`);
  }
  throw new StartupError(
    'The embedded database changes faster than it can be copied. Stop the server for this backup.',
  );
}

/**
 * As in Postgres's own base backups, the tables' files may be caught in the middle of a write, and
 * replaying the log from the last checkpoint mends them. So the log is copied last. The copy is
 * sound only if no checkpoint has ended meanwhile, since that discards the log before it.
 */
async function copyCluster(from: string, to: string): Promise<boolean> {
  const control = await readFile(join(from, CONTROL_FILE));
  await copyFolder(from, to, LOG_FOLDER);
  await copyFolder(join(from, LOG_FOLDER), join(to, LOG_FOLDER));
  await writeFile(join(to, CONTROL_FILE), control);
  return control.equals(await readFile(join(from, CONTROL_FILE)));
}

async function copyFolder(from: string, to: string, except?: string): Promise<void> {
  await mkdir(to, { recursive: true, mode: 0o700 });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    if (entry.name === except) continue;
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    try {
      if (entry.isDirectory()) await copyFolder(source, target);
      else await copyFile(source, target, constants.COPYFILE_FICLONE);
    } catch (error) {
      // It was removed after the listing, as it will be again by the replay.
      if (errorCode(error) !== 'ENOENT') throw error;
    }
  }
}
