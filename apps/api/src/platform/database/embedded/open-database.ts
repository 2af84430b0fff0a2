import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { vector } from '@electric-sql/pglite-pgvector';
import { durableStartParams, realFsync, syncPath, syncTree } from './durability.ts';

/** Opens the cluster in `folder`, creating it first if need be. The caller holds the lock. */
export async function openDatabase(folder: string): Promise<PGlite> {
  if (!existsSync(folder)) await createCluster(folder);
  // PGlite would write a new cluster over whatever is there.
  if (!existsSync(join(folder, 'PG_VERSION'))) {
    throw new Error('the folder exists but holds no database. Restore it, or move it away');
  }
  return startPostgres(folder);
}

/** The cluster gets its real name only once it is whole and on disk, so a kill leaves no ruin. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  const database = await startPostgres(draft);
  await database.close();
  syncTree(draft);
  renameSync(draft, folder);
  syncPath(dirname(folder));
}

async function startPostgres(folder: string): Promise<PGlite> {
  let complaint: string | undefined;
  try {
    return await PGlite.create({
      dataDir: folder,
      extensions: { vector, realFsync },
      startParams: [...durableStartParams, '-c', 'timezone=UTC'],
      onStderr(line) {
        complaint = /(?:FATAL|PANIC|^postgres):\s+(.*)/.exec(line)?.[1] ?? complaint;
        return false;
      },
    });
  } catch (error) {
    // What PGlite throws says only that Postgres stopped; the log says why.
    throw complaint ? new Error(complaint, { cause: error }) : error;
  }
}
