// What the database says that it holds. Nothing here names a feature's tables, so none is missed.
import type { QueryRunner } from 'typeorm';

export interface Table {
  /** Quoted where SQL needs it, like the columns' names. */
  name: string;
  /** Without those that Postgres works out from others. */
  columns: { name: string; type: string }[];
  /** Row-level security would hide rows even from a transaction with total clearance. */
  hidesRows: boolean;
}

/** Something that slows or disturbs loading, with the statements that take it away and put it back. */
export interface Hindrance {
  lift: string;
  reinstate: string;
}

/** TypeORM's list of migrations is left out, since running them fills it. */
const OUR_TABLES = `
  SELECT oid FROM pg_class
   WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p')
     AND NOT relispartition AND relname <> 'migrations'
     AND oid NOT IN (SELECT objid FROM pg_depend
                      WHERE classid = 'pg_class'::regclass AND deptype = 'e')`;

/** The others are made by their constraints. */
const FREE_INDEXES = `
  SELECT indexrelid::regclass::text AS name,
         replace(pg_get_indexdef(indexrelid, 0, true), ' ON ONLY ', ' ON ') AS definition
    FROM pg_index
   WHERE indrelid IN (${OUR_TABLES}) AND indisvalid
     AND indexrelid NOT IN (SELECT conindid FROM pg_constraint WHERE contype <> 'f')`;

export class Catalogue {
  constructor(private readonly runner: QueryRunner) {}

  /** The names of those that have run, in order. None for a database that is not Signalbox's. */
  async migrations(): Promise<string[]> {
    if (!(await this.runner.hasTable('migrations'))) return [];
    const rows = await this.rows<{ name: string }>('SELECT name FROM migrations ORDER BY id');
    return rows.map(({ name }) => name);
  }

  tables(): Promise<Table[]> {
    return this.rows(`
      SELECT ours.oid::regclass::text AS name,
             (SELECT coalesce(json_agg(json_build_object('name', quote_ident(attname),
                       'type', format_type(atttypid, atttypmod)) ORDER BY attnum), '[]')
                FROM pg_attribute
               WHERE attrelid = ours.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
             ) AS columns,
             row_security_active(ours.oid) AND NOT coalesce(
               (SELECT bool_and(polpermissive) AND bool_or(polcmd = '*' AND pg_get_expr(polqual, polrelid)
                         = '( SELECT clearance_is_total() AS clearance_is_total)')
                  FROM pg_policy WHERE polrelid = ours.oid), false
             ) AS "hidesRows"
        FROM (${OUR_TABLES}) AS ours ORDER BY 1`);
  }

  /** Some come from no migration, such as the one for each size of vector. */
  indexes(): Promise<{ name: string; definition: string }[]> {
    return this.rows(`${FREE_INDEXES} ORDER BY 1`);
  }

  /** Those that have given out a number. */
  sequences(): Promise<{ name: string; value: string }[]> {
    return this.rows(`
      SELECT quote_ident(sequencename) AS name, last_value::text AS value FROM pg_sequences
       WHERE schemaname = current_schema() AND last_value IS NOT NULL
         AND sequencename <> 'migrations_id_seq'
       ORDER BY 1`);
  }

  /** Foreign keys, triggers and indexes, in the order to lift them. A table's owner may do that. */
  async hindrances(): Promise<Hindrance[]> {
    const foreignKeys = await this.rows<Hindrance>(`
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
             format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
                    pg_get_constraintdef(oid)) AS reinstate
        FROM pg_constraint
       WHERE contype = 'f' AND conparentid = 0 AND conrelid IN (${OUR_TABLES})`);
    const triggers = await this.rows<Hindrance>(`
      SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname) AS lift,
             format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
                    CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname) AS reinstate
        FROM pg_trigger
       WHERE NOT tgisinternal AND tgenabled IN ('O', 'A') AND tgrelid IN (${OUR_TABLES})`);
    const indexes = await this.rows<Hindrance>(
      `SELECT 'DROP INDEX ' || name AS lift, definition AS reinstate FROM (${FREE_INDEXES}) AS free`,
    );
    return [...foreignKeys, ...triggers, ...indexes];
  }

  private rows<Row>(statement: string): Promise<Row[]> {
    return this.runner.query(statement) as Promise<Row[]>;
  }
}
