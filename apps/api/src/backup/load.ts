import type { QueryRunner } from 'typeorm';
import {
  createJobTables,
  errorMessage,
  insertPendingJobs,
  StartupError,
} from '../platform/index.ts';
import { Catalogue, type Table } from './catalogue.ts';
import type { Header } from './format.ts';
import type { BackupFile } from './read-file.ts';

export interface Loaded {
  rows: number;
  /** What somebody had added to the database by hand, and has no place here. */
  leftOut: string[];
}

/** Fills the tables of the backup's own migrations, in the caller's transaction. */
export async function load(runner: QueryRunner, backup: BackupFile): Promise<Loaded> {
  const catalogue = new Catalogue(runner);
  await createJobTables(runner);
  await runner.query(`SET LOCAL signalbox.clearance = '*'`);
  await runner.query('SET LOCAL statement_timeout = 0');
  await runner.query('SET LOCAL idle_in_transaction_session_timeout = 0');

  const tables = await catalogue.tables();
  const names = tables.map(({ name }) => name).join(', ');
  const { insertions, unknown } = planInsertions(backup.header, tables);
  const hindrances = await catalogue.hindrances();
  for (const { lift } of hindrances) await runner.query(lift);
  // Migrations put in some first rows, and the backup has what became of them.
  await runner.query(`TRUNCATE ${names}`);

  let rows = 0;
  for await (const batch of backup.batches()) {
    if ('jobs' in batch) {
      await insertPendingJobs(runner, batch.jobs);
      continue;
    }
    const insertion = insertions.get(batch.table);
    if (insertion === undefined) continue;
    await runner.query(insertion, [JSON.stringify(batch.rows)]);
    rows += batch.rows.length;
  }

  for (const { reinstate } of hindrances.toReversed()) await runner.query(reinstate);
  const unbuilt = await addMissingIndexes(runner, catalogue, backup.header);
  for (const { name, value } of backup.header.sequences) {
    await runner.query('SELECT setval(to_regclass($1), $2)', [name, value]);
  }
  await runner.query(`ANALYZE ${names}`);
  // Later migrations must find things as they would in an upgrade.
  await runner.query(`SET LOCAL signalbox.clearance = ''`);
  return { rows, leftOut: [...unknown, ...unbuilt] };
}

/** For each table, a statement that inserts rows which are given as JSON. */
function planInsertions(
  header: Header,
  tables: Table[],
): { insertions: Map<string, string>; unknown: string[] } {
  const insertions = new Map<string, string>();
  const unknown: string[] = [];
  for (const { name, columns: stored } of header.tables) {
    const columns = tables.find((table) => table.name === name)?.columns;
    if (!columns) {
      unknown.push(`the table ${name}`);
      continue;
    }
    const extra = stored.filter((column) => !columns.some((known) => known.name === column));
    unknown.push(...extra.map((column) => `the column ${name}.${column}`));

    const values = columns.map((column) => {
      const at = stored.indexOf(column.name);
      if (at === -1) throw new StartupError(`The backup lacks the column ${name}.${column.name}.`);
      return `(given->>${at})::${column.type}`;
    });
    insertions.set(
      name,
      `INSERT INTO ${name} (${columns.map((column) => column.name).join(', ')})
       OVERRIDING SYSTEM VALUE SELECT ${values.join(', ')} FROM jsonb_array_elements($1) AS given`,
    );
  }
  return { insertions, unknown };
}

/** Gives those that cannot be built here, such as one that needs another extension. */
async function addMissingIndexes(
  runner: QueryRunner,
  catalogue: Catalogue,
  header: Header,
): Promise<string[]> {
  const present = new Set((await catalogue.indexes()).map(({ name }) => name));
  const unbuilt: string[] = [];
  for (const { name, definition } of header.indexes) {
    if (present.has(name)) continue;
    await runner.query('SAVEPOINT before_index');
    try {
      await runner.query(definition);
    } catch (error) {
      await runner.query('ROLLBACK TO before_index');
      unbuilt.push(`the index ${name} (${errorMessage(error)})`);
    }
  }
  return unbuilt;
}
