import { parseJson } from '@signalbox/contracts';
import { TypeOverrides, types } from 'pg';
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
export const ROW_TYPES: TypeOverrides = withExactJson();
ROW_TYPES.setTypeParser(types.builtins.INT8, Number);
ROW_TYPES.setTypeParser(types.builtins.NUMERIC, Number);

/** Columns are named in our own SQL, so there are only so many. */
const keysByColumn = new Map<string, string>();

export function camelCase(column: string): string {
  const known = keysByColumn.get(column);
  if (known !== undefined) return known;
  const key = column.replaceAll(/_([a-z])/g, (_match, letter: string) => letter.toUpperCase());
  keysByColumn.set(column, key);
  return key;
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
