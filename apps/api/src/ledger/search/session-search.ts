import { Injectable } from '@nestjs/common';
import { LIMITS, type List, type ListQuery, type Session } from '@signalbox/contracts';
import sql, { join, type Sql } from 'sql-template-tag';
import { allOf, Database, listPage, type Conditions, type Ctx } from '../../platform/index.ts';
import { NEWEST_FIRST } from '../sessions/session-rows.ts';
import { holdsLabelsOf } from '../sessions/session-scope.ts';
import { requiredPhrases, searchCondition, searchConditionBySession } from './search-conditions.ts';
import { matches } from './search-index.ts';

/** A word in no more rows of the index than this is rare. */
const RARE_ROWS = 2000;
/** How many of the newest sessions are tried when no word is rare. */
const RECENT_SESSIONS = 5000;

/**
 * Finds a page of matches without finding them all. Postgres cannot choose the way by itself: it
 * takes every phrase for rare. All three ways give the same answer, count included, since which
 * one is taken depends on sessions that the caller may not see.
 */
@Injectable()
export class SessionSearch {
  constructor(private readonly db: Database) {}

  async page(
    ctx: Ctx,
    query: ListQuery,
    search: string,
    filters: Conditions,
  ): Promise<List<Session>> {
    // Whether a search matches would tell of the content.
    const isReadable = holdsLabelsOf(ctx, sql`sessions.id`);
    // Labels cost the most to check, so they come last.
    const isReadableMatch = sql`
      CASE WHEN ${searchConditionBySession(search)} THEN ${isReadable} ELSE false END`;
    const pageOf = (from: Sql, kept: Sql): Promise<List<Session>> =>
      listPage(this.db, ctx, query, {
        ...NEWEST_FIRST,
        from,
        where: [kept],
        lookAhead: LIMITS.matchesCountedPastPage,
      });

    const candidates = await this.sessionsWithRarestPhrase(ctx, search);
    if (candidates)
      return pageOf(newest([...filters, sql`id = ANY(${candidates})`]), isReadableMatch);

    const recent = await pageOf(newest(filters, RECENT_SESSIONS), isReadableMatch);
    if (isFullyCounted(recent, query) || !(await this.hasOlder(ctx, filters))) return recent;

    return pageOf(newest([...filters, searchCondition(search)]), isReadable);
  }

  private async hasOlder(ctx: Ctx, filters: Conditions): Promise<boolean> {
    const older = await this.db.adHoc(
      ctx,
      sql`SELECT FROM sessions WHERE ${allOf(filters)} OFFSET ${RECENT_SESSIONS} LIMIT 1`,
    );
    return older.length > 0;
  }

  /** Undefined if no word or phrase of the search is rare. */
  private async sessionsWithRarestPhrase(ctx: Ctx, search: string): Promise<string[] | undefined> {
    const samples = requiredPhrases(search).map(
      (phrase) =>
        sql`(ARRAY(SELECT session_id FROM ledger_search WHERE ${matches(phrase)} LIMIT ${RARE_ROWS + 1}))`,
    );
    if (samples.length === 0) return undefined;

    const [rarest] = await this.db.adHoc<{ ids: string[] }>(
      ctx,
      sql`WITH samples (ids) AS MATERIALIZED (VALUES ${join(samples)})
          SELECT ids FROM samples WHERE cardinality(ids) <= ${RARE_ROWS}
           ORDER BY cardinality(ids) LIMIT 1`,
    );
    return rarest?.ids;
  }
}

/** Its limit keeps outer conditions out, so they are checked in order and only as far as needed. */
function newest(where: Conditions, limit = Number.MAX_SAFE_INTEGER): Sql {
  return sql`(SELECT * FROM sessions WHERE ${allOf(where)}
               ORDER BY started_at DESC, id DESC LIMIT ${limit}) AS sessions`;
}

/** Whether older matches could change nothing in the answer. */
function isFullyCounted(list: List<Session>, { page = 0, size }: ListQuery): boolean {
  const mostCounted = (page + 1) * size + LIMITS.matchesCountedPastPage;
  return list.totalIsLowerBound && list.totalElements === mostCounted;
}
