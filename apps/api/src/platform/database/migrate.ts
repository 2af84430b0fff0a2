import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import {
  MigrationExecutor,
  type DataSource,
  type MigrationInterface,
  type QueryRunner,
} from 'typeorm';
import { errorCode, errorMessage } from '../errors.ts';
import { packageRoot } from '../package-root.ts';
import { StartupError } from '../startup-error.ts';
import { checkPrerequisites } from './prerequisites.ts';

type MigrationClass = new () => MigrationInterface;

const MIGRATIONS_DIR = join(packageRoot, 'migrations');
const INSUFFICIENT_PRIVILEGE = '42501';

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

/** All or nothing, and one server at a time. */
export async function migrate(dataSource: DataSource): Promise<void> {
  try {
    await dataSource.transaction(async ({ queryRunner }) => {
      if (!queryRunner) throw new Error('A transaction has no query runner.');
      await queryRunner.query(`SELECT pg_advisory_xact_lock(hashtext('signalbox migrations'))`);
      await checkPrerequisites(queryRunner);
      await new MigrationExecutor(dataSource, queryRunner).executePendingMigrations();
    });
  } catch (error) {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new StartupError(
      `The user in DATABASE_URL must own its database, to create tables: ${errorMessage(error)}`,
    );
  }
}
