import type { QueryRunner } from 'typeorm';
import { anchorPathFor, signingKeyOf } from '../ledger/index.ts';
import {
  assertMigrationsKnown,
  connectToRead,
  existingSecret,
  hasEmbeddedDatabase,
  packageVersion,
  readFileIfPresent,
  StartupError,
  Vault,
  WrongSecretError,
  type Config,
} from '../platform/index.ts';
import { Catalogue } from './catalogue.ts';
import { FORMAT, FORMAT_VERSION, type Header } from './format.ts';
import { Snapshot } from './snapshot.ts';
import { assertFreePath, writeBackupFile } from './write-file.ts';

/** Writes the database to a new file. It is not migrated, so it may be an older release's. */
export async function backUp(
  config: Config,
  path: string,
  signal?: AbortSignal,
): Promise<{ rows: number }> {
  assertFreePath(path);
  if (config.databaseUrl === undefined && !hasEmbeddedDatabase(config.dataDir)) {
    throw nothingToBackUp(config);
  }
  const vault = new Vault(await existingSecret(config));
  // Before the snapshot, or it could name a checkpoint that is newer than the backup.
  const anchor = (await readFileIfPresent(anchorPathFor(config)))?.trim() ?? null;

  await using resources = new AsyncDisposableStack();
  const runner = (await connectToRead(config, resources)).createQueryRunner();
  const snapshot = resources.use(await Snapshot.begin(runner));
  const catalogue = new Catalogue(runner);

  const migrations = await catalogue.migrations();
  if (migrations.length === 0) throw nothingToBackUp(config);
  await assertMigrationsKnown(migrations);
  const { publicKey } = signingKeyOf(vault);
  await assertOwnKey(runner, publicKey);

  const tables = await catalogue.tables();
  const header: Header = {
    format: FORMAT,
    version: FORMAT_VERSION,
    release: packageVersion,
    createdAt: new Date().toISOString(),
    publicKey,
    anchor,
    migrations,
    tables: tables.map(({ name, columns }) => ({
      name,
      columns: columns.map((each) => each.name),
    })),
    indexes: await catalogue.indexes(),
    sequences: await catalogue.sequences(),
  };
  await writeBackupFile(path, vault, { header, batches: snapshot.batches(tables) }, signal);
  return { rows: snapshot.rowsRead };
}

/** A backup that was sealed with another secret would restore to a database that cannot be opened. */
async function assertOwnKey(runner: QueryRunner, publicKey: string): Promise<void> {
  const [newest] = (await runner.query(
    'SELECT public_key AS key FROM ledger_keys ORDER BY generation DESC LIMIT 1',
  )) as { key: string }[];
  if (newest && newest.key !== publicKey) throw new WrongSecretError();
}

function nothingToBackUp({ databaseUrl, dataDir }: Config): StartupError {
  const place = databaseUrl === undefined ? dataDir : 'DATABASE_URL';
  return new StartupError(
    `There is no Signalbox database in ${place}. Give this command the server's settings.`,
  );
}
