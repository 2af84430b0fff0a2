import { LIMITS, type List, type ListQuery } from '@signalbox/contracts';
import sql, { empty, join, raw, type Sql } from 'sql-template-tag';
import { z } from 'zod';
import type { Ctx } from '../context.ts';
import { jsonOrText } from '../json/read.ts';
import { invalid } from '../problem.ts';
import type { Database } from './database.ts';
import { isDataException } from './faults.ts';

/** Filters that do not apply are left undefined. */
export type Conditions = (Sql | undefined)[];

export interface Listing<Row, Item> {
  /** Default: every column. */
  select?: Sql;
  from: Sql;
  where?: Conditions;
  /** SQL expressions that together are unique and never null. */
  orderBy: string[];
  descending?: boolean;
  /** Spares the count where the total is already known. */
  total?: number;
  /** Where each row is dear to find: the count goes only this many rows past the page. */
  lookAhead?: number;
  toItem: (row: Row) => Item;
}

type Total = Pick<List<unknown>, 'totalElements' | 'totalIsLowerBound'>;

const BAD_CURSOR = 'Must be a nextCursor from this same list';

/** The condition for a filter, if the filter was given. */
export function when<Value>(
  value: Value | undefined,
  condition: (value: Value) => Sql,
): Sql | undefined {
  return value === undefined || value === '' ? undefined : condition(value);
}

export function allOf(conditions: Conditions): Sql {
  const given = conditions.filter((condition) => condition !== undefined);
  return join([sql`true`, ...given.map((condition) => sql`(${condition})`)], ' AND ');
}

/** One page of any list, by cursor or by number. */
export async function listPage<Row, Item>(
  db: Database,
  ctx: Ctx,
  query: ListQuery,
  listing: Listing<Row, Item>,
): Promise<List<Item>> {
  if (query.cursor && query.page) throw invalid('cursor', 'Give either cursor or page, not both');

  const rows = await fetchRows(db, ctx, query, listing);
  const content = rows.slice(0, query.size);
  const lastKey = rows.length > query.size ? content.at(-1)?.sortKey : undefined;

  const { totalElements, totalIsLowerBound } =
    listing.lookAhead === undefined
      ? await countAll(db, ctx, query, listing, rows.length)
      : countFetched(query, listing.lookAhead, rows.length);

  return {
    content: content.map((row) => listing.toItem(row)),
    totalElements,
    totalPages: Math.ceil(totalElements / query.size),
    totalIsLowerBound,
    nextCursor: lastKey ? Buffer.from(JSON.stringify(lastKey)).toString('base64url') : null,
  };
}

/** A short list that is not in the database, in the shape of every other list. */
export function wholeList<Item>(content: Item[]): List<Item> {
  return {
    content,
    totalElements: content.length,
    totalPages: Math.min(content.length, 1),
    totalIsLowerBound: false,
    nextCursor: null,
  };
}

async function fetchRows<Row, Item>(
  db: Database,
  ctx: Ctx,
  query: ListQuery,
  listing: Listing<Row, Item>,
): Promise<(Row & { sortKey: string[] })[]> {
  const keys = listing.orderBy.map((expression) => raw(expression));
  const direction = listing.descending ? raw('DESC') : empty;
  const pastCursor = when(query.cursor, (cursor) => {
    const values = join(decodeCursor(cursor, keys.length));
    return sql`(${join(keys)}) ${raw(listing.descending ? '<' : '>')} (${values})`;
  });

  try {
    return await db.adHoc(
      ctx,
      sql`SELECT ${listing.select ?? raw('*')},
                 ARRAY[${join(keys.map((key) => sql`(${key})::text`))}] AS sort_key
            FROM ${listing.from}
           WHERE ${allOf([...(listing.where ?? []), pastCursor])}
           ORDER BY ${join(keys.map((key) => sql`${key} ${direction}`))}
           LIMIT ${query.size + (listing.lookAhead ?? 0) + 1} OFFSET ${offsetOf(query)}`,
    );
  } catch (error) {
    throw pastCursor && isDataException(error) ? invalid('cursor', BAD_CURSOR) : error;
  }
}

function offsetOf({ page = 0, size }: ListQuery): number {
  return page * size;
}

function countFetched(query: ListQuery, lookAhead: number, fetched: number): Total {
  const offset = offsetOf(query);
  const counted = Math.min(fetched, query.size + lookAhead);
  const isPastTheEnd = offset > 0 && fetched === 0;
  return {
    totalElements: isPastTheEnd ? 0 : offset + counted,
    totalIsLowerBound: fetched > counted || isPastTheEnd || Boolean(query.cursor),
  };
}

async function countAll<Row, Item>(
  db: Database,
  ctx: Ctx,
  query: ListQuery,
  listing: Listing<Row, Item>,
  fetched: number,
): Promise<Total> {
  const isWholeList = !query.cursor && !query.page && fetched <= query.size;
  const known = isWholeList ? fetched : listing.total;
  if (known !== undefined) return { totalElements: known, totalIsLowerBound: false };

  const counted = await countRows(db, ctx, listing);
  return {
    totalElements: Math.min(counted, LIMITS.countedRows),
    totalIsLowerBound: counted > LIMITS.countedRows,
  };
}

async function countRows<Row, Item>(
  db: Database,
  ctx: Ctx,
  listing: Listing<Row, Item>,
): Promise<number> {
  const [counted] = await db.adHoc<{ count: number }>(
    ctx,
    sql`SELECT count(*) FROM (
          SELECT FROM ${listing.from} WHERE ${allOf(listing.where ?? [])}
          LIMIT ${LIMITS.countedRows + 1}
        ) AS counted`,
  );
  return counted?.count ?? 0;
}

function decodeCursor(cursor: string, keyCount: number): string[] {
  const decoded = jsonOrText(Buffer.from(cursor, 'base64url').toString());
  const key = z.array(z.string()).length(keyCount).safeParse(decoded);
  if (!key.success) throw invalid('cursor', BAD_CURSOR);
  return key.data;
}
