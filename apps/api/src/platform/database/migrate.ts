import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import {
  MigrationExecutor,
  type DataSource,
  type MigrationInterface,
  type QueryRunner,
} from 'typeorm';
import { errorCode, errorMessage } from '../errors.ts';
import { packageRoot, packageVersion } from '../package-root.ts';
import { StartupError } from '../startup-error.ts';
import { checkPrerequisites } from './prerequisites.ts';

type MigrationClass = new () => MigrationInterface;

const MIGRATIONS_DIR = join(packageRoot, 'migrations');

/** By Postgres's error code. */
const ADVICE: Record<string, string> = {
  '42501': 'The user in DATABASE_URL must own its database, to create tables',
  '42P07': 'The database in DATABASE_URL holds tables of another program; give Signalbox its own',
  '25006': 'The database in DATABASE_URL is read-only',
};

/** Each `NNNN-name.sql` file is one TypeORM migration. */
export async function loadMigrations(): Promise<MigrationClass[]> {
  const files = (await readdir(MIGRATIONS_DIR)).filter((file) => file.endsWith('.sql'));
  return Promise.all(files.map((file) => loadMigration(file)));
}

async function loadMigration(file: string): Promise<MigrationClass> {
  const statements = await readFile(join(MIGRATIONS_DIR, file), 'utf8');
  const [number = '', ...words] = basename(file, '.sql').split('-');

  return class implements MigrationInterface {
    // TypeORM orders migrations by the last 13 digits of their names.
    readonly name = [...words, number.padStart(13, '0')].join('-');

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(statements);
    }

    down(): Promise<void> {
      return Promise.reject(new Error('Migrations only go forward. Restore a backup instead.'));
    }
  };
}

/** All or nothing, and one server at a time. `first` runs before them, in the same transaction. */
export async function migrate(
  dataSource: DataSource,
  first?: (runner: QueryRunner) => Promise<void>,
): Promise<void> {
  try {
    await dataSource.transaction(async ({ queryRunner }) => {
      if (!queryRunner) throw new Error('A transaction has no query runner.');
      await queryRunner.query(`SELECT pg_advisory_xact_lock(hashtext('signalbox migrations'))`);
      await checkPrerequisites(queryRunner);
      await first?.(queryRunner);
      const executor = new MigrationExecutor(dataSource, queryRunner);
      const executed = await executor.getExecutedMigrations();
      await assertMigrationsKnown(executed.map(({ name }) => name));
      await executor.executePendingMigrations();
    });
  } catch (error) {
    const advice = ADVICE[errorCode(error) ?? ''];
    if (advice === undefined) throw error;
    throw new StartupError(`${advice}: ${errorMessage(error)}`);
  }
}

/** An older release would misread, or damage, what a newer one has stored. */
export async function assertMigrationsKnown(
  names: string[],
  holder = 'The database (DATABASE_URL or SIGNALBOX_DATA_DIR)',
): Promise<void> {
  const known = new Set((await loadMigrations()).map((Migration) => new Migration().name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined) return;
  throw new StartupError(
    `${holder} has the migration ${unknown}, which is from a newer Signalbox or another program. ` +
      `This is Signalbox ${packageVersion}, and it has changed nothing. Upgrade it, or use an earlier backup.`,
  );
}
