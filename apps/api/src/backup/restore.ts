import { rm } from 'node:fs/promises';
import { MigrationExecutor, type DataSource, type QueryRunner } from 'typeorm';
import { anchorPathFor } from '../ledger/index.ts';
import {
  assertMigrationsKnown,
  connectAlone,
  existingSecret,
  hasJobTables,
  migrate,
  prepareDataDirectory,
  readFileIfPresent,
  replaceFile,
  StartupError,
  Vault,
  type Config,
} from '../platform/index.ts';
import { Catalogue } from './catalogue.ts';
import type { Header } from './format.ts';
import { load, type Loaded } from './load.ts';
import { openBackupFile } from './read-file.ts';

export interface Restored extends Loaded {
  header: Header;
  /** The checkpoint that this data directory had seen, if the backup is from before it. */
  lostCheckpoint: string | null;
}

/** Fills an empty database from a backup and migrates it, all in one transaction. */
export async function restore(config: Config, path: string): Promise<Restored> {
  const backup = await openBackupFile(path, new Vault(await existingSecret(config)));
  const { header } = backup;
  await assertMigrationsKnown(header.migrations, path);

  await using resources = new AsyncDisposableStack();
  await prepareDataDirectory(config.dataDir);
  const dataSource = await connectAlone(config, resources);

  let loaded: Loaded = { rows: 0, leftOut: [] };
  await migrate(dataSource, async (runner) => {
    await assertEmpty(runner, config);
    const executor = new MigrationExecutor(dataSource, runner);
    for (const migration of await executor.getPendingMigrations()) {
      if (header.migrations.includes(migration.name)) await executor.executeMigration(migration);
    }
    loaded = await load(runner, backup);
  });
  return { ...loaded, header, lostCheckpoint: await moveAnchor(dataSource, config, header) };
}

async function assertEmpty(runner: QueryRunner, { databaseUrl, dataDir }: Config): Promise<void> {
  const tables = await new Catalogue(runner).tables();
  if (tables.length === 0 && !(await hasJobTables(runner))) return;
  throw new StartupError(
    databaseUrl === undefined
      ? `${dataDir} has a database already. Move its folder "database" away, or set SIGNALBOX_DATA_DIR to another.`
      : 'The database in DATABASE_URL is not empty. Restore into a new one, before any server starts on it.',
  );
}

/**
 * The backup's anchor comes along, so that restoring cannot hide a loss from before it.
 * Gives the anchor that was here, if its checkpoint is not among those restored.
 */
async function moveAnchor(
  dataSource: DataSource,
  config: Config,
  { anchor }: Header,
): Promise<string | null> {
  const path = anchorPathFor(config);
  const earlier = (await readFileIfPresent(path))?.trim();
  await (anchor === null ? rm(path, { force: true }) : replaceFile(path, `${anchor}\n`));
  if (earlier === undefined) return null;

  const found = await dataSource.query<unknown[]>(
    'SELECT FROM ledger_checkpoints WHERE hash = $1',
    [earlier],
  );
  return found.length === 0 ? earlier : null;
}
