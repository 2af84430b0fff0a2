import type { PoolClient } from 'pg';
import type { QueryRunner } from 'typeorm';
import { hasJobTables, PENDING_JOBS, StartupError } from '../platform/index.ts';
import type { Table } from './catalogue.ts';
import type { Batch, Row } from './format.ts';

const BATCH_CHARACTERS = 1_000_000;
const MAX_BATCH_ROWS = 1000;

/** Whatever the server's defaults are, every row is seen, and written in a form that reads back. */
const BEGIN_SNAPSHOT = `
  BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  SET LOCAL signalbox.clearance = '*';
  SET LOCAL statement_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0;
  SET LOCAL timezone = 'UTC';
  SET LOCAL datestyle = 'ISO';
  SET LOCAL intervalstyle = 'postgres';
  SET LOCAL extra_float_digits = 3;
  SET LOCAL bytea_output = 'hex'`;

/** One moment of the database. It holds up nothing but a migration. */
export class Snapshot implements AsyncDisposable {
  /** Of the tables, so far. */
  rowsRead = 0;

  private constructor(private readonly runner: QueryRunner) {}

  static async begin(runner: QueryRunner): Promise<Snapshot> {
    await runner.query(BEGIN_SNAPSHOT);
    return new Snapshot(runner);
  }

  async *batches(tables: Table[]): AsyncGenerator<Batch> {
    const guarded = tables.find((table) => table.hidesRows);
    if (guarded) {
      throw new StartupError(
        `Row-level security would hide rows of ${guarded.name} from a backup.`,
      );
    }
    // A table that a migration rewrote meanwhile would look empty to this snapshot.
    const names = tables.map(({ name }) => name);
    await this.runner.query(`LOCK TABLE ${names.join(', ')} IN ACCESS SHARE MODE`);

    for (const { name, columns } of tables) {
      const asText = columns.map((column) => `${column.name}::text`).join(', ');
      for await (const rows of this.rowsOf(`SELECT ${asText} FROM ${name}`)) {
        this.rowsRead += rows.length;
        yield { table: name, rows };
      }
    }
    if (!(await hasJobTables(this.runner))) return;
    for await (const jobs of this.rowsOf(PENDING_JOBS)) yield { jobs };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    // It fails only with its connection, and the first error says more about that.
    await this.runner.query('ROLLBACK').catch(() => undefined);
    await this.runner.release();
  }

  /** Rows differ in size a millionfold, so each batch is sized by the one before it. */
  private async *rowsOf(query: string): AsyncGenerator<Row[]> {
    const client = (await this.runner.connect()) as PoolClient;
    await client.query(`DECLARE backup NO SCROLL CURSOR FOR ${query}`);
    for (let count = 1; ;) {
      const { rows } = await client.query<Row>({ text: `FETCH ${count} backup`, rowMode: 'array' });
      if (rows.length > 0) yield rows;
      if (rows.length < count) break;
      const fitting = Math.ceil((count * BATCH_CHARACTERS) / charactersIn(rows));
      count = Math.min(fitting, count * 4, MAX_BATCH_ROWS);
    }
    await client.query('CLOSE backup');
  }
}

function charactersIn(rows: Row[]): number {
  return rows.flat().reduce((sum, value) => sum + (value?.length ?? 0), 0);
}
