import { parseJson } from '@signalbox/contracts';
import { TypeOverrides, types, type FieldDef } from 'pg';
import sql, { raw, type Sql } from 'sql-template-tag';
import { DefaultNamingStrategy } from 'typeorm';

function withExactJson(): TypeOverrides {
  const overrides = new TypeOverrides();
  overrides.setTypeParser(types.builtins.JSON, parseJson);
  overrides.setTypeParser(types.builtins.JSONB, parseJson);
  return overrides;
}

/** For every connection: numbers in JSON columns stay exact. */
export const CONNECTION_TYPES: TypeOverrides = withExactJson();

/** For our own statements, whose counts and sums all fit a double. */
const ROW_TYPES = withExactJson();
ROW_TYPES.setTypeParser(types.builtins.INT8, Number);
ROW_TYPES.setTypeParser(types.builtins.NUMERIC, Number);

export type ReadRow = (texts: (string | null)[]) => Record<string, unknown>;

/** Makes rows with camelCase keys. */
export function rowReader(fields: FieldDef[]): ReadRow {
  const columns = fields.map(({ name, dataTypeID }) => ({
    key: camelCase(name),
    parse: ROW_TYPES.getTypeParser(dataTypeID) as unknown as (text: string) => unknown,
  }));
  // A copy has its final shape at once. An object that grows by many keys becomes a slow hash table.
  const blank: Record<string, unknown> = Object.fromEntries(columns.map(({ key }) => [key, null]));

  return (texts) => {
    // A pooler prepares a statement again on its other connections, maybe after a migration.
    if (texts.length !== columns.length) throw new Error("A statement's columns have changed.");
    const row = { ...blank };
    for (const [at, { key, parse }] of columns.entries()) {
      const text = texts[at] ?? null;
      row[key] = text === null ? null : parse(text);
    }
    return row;
  };
}

function camelCase(column: string): string {
  return column.replaceAll(/_([a-z])/g, (_match, letter: string) => letter.toUpperCase());
}

/**
 * Rows to select from, under an alias with typed columns such as `given (id text, seq integer)`.
 * They go as JSON, because with array parameters Postgres plans a prepared statement anew each time.
 */
export function recordsOf(rows: object[], alias: string): Sql {
  return sql`json_to_recordset(${JSON.stringify(rows)}) AS ${raw(alias)}`;
}

/** An array for `= ANY(…)`, which likewise keeps the statement's plan. */
export function listOfText(items: string[]): Sql {
  return sql`ARRAY(SELECT json_array_elements_text(${JSON.stringify(items)}))`;
}

export class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

/** A copy of the row with the given fields of a partial update. */
export function withChanges<Row extends object>(row: Row, changes: NoInfer<Partial<Row>>): Row {
  return { ...row, ...definedFields(changes) };
}

/** The fields of a partial update that were given. */
export function definedFields<Fields extends object>(fields: Fields): Partial<Fields> {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Partial<Fields>;
}
