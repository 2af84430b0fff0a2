import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { TOOL_STATISTICS_DAYS, type ToolStatistics } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  allOf,
  Clock,
  Database,
  DAY,
  Housekeeping,
  MINUTE,
  SYSTEM,
  when,
  type Ctx,
} from '../../platform/index.ts';

type StatisticsRow = Omit<ToolStatistics, 'lastCalledAt'> & { lastCalledAt: Date | null };

/** Tools' calls, errors and latency. Reading them costs the same however long the ledger is. */
@Injectable()
export class StatisticsService {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** A percentile is the mean of the band that it falls in. */
  async list(ctx: Ctx, toolId: string | undefined): Promise<ToolStatistics[]> {
    const wanted = [sql`day >= ${this.firstDay()}`, when(toolId, (id) => sql`tool_id = ${id}`)];
    const percentile = (share: number): Sql =>
      sql`round(min(total_ms / nullif(timed, 0)) FILTER (WHERE reached >= ${share}::numeric * timed_in_all))`;

    const rows = await this.db.adHoc<StatisticsRow>(
      ctx,
      sql`WITH bands AS (
            SELECT tool_id, sum(calls) AS calls, sum(errors) AS errors, sum(refused) AS refused,
                   sum(cached) AS cached, sum(timed) AS timed, sum(total_ms) AS total_ms,
                   max(last_at) AS last_at,
                   sum(sum(timed)) OVER (PARTITION BY tool_id ORDER BY band) AS reached,
                   sum(sum(timed)) OVER (PARTITION BY tool_id) AS timed_in_all
              FROM (SELECT * FROM tool_use_sums UNION ALL ${sumsOf(sql`tool_uses`)}) AS sums
             WHERE ${allOf(wanted)} GROUP BY tool_id, band
          )
          SELECT tool_id, sum(calls) AS calls, sum(errors) AS errors, sum(refused) AS refused,
                 sum(cached) AS cached, ${percentile(0.5)} AS median_ms, ${percentile(0.95)} AS p95_ms,
                 max(last_at) AS last_called_at
            FROM bands WHERE tool_id IN (SELECT id FROM tools) GROUP BY tool_id ORDER BY tool_id`,
    );
    return rows.map((row) => ({ ...row, lastCalledAt: row.lastCalledAt?.toISOString() ?? null }));
  }

  @Interval(5 * MINUTE)
  addUp(): Promise<void> {
    return this.housekeeping.run("the sums of tools' calls", () =>
      this.db.transact(SYSTEM, async (ctx) => {
        await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext('tool_use_sums'))`);
        await this.db.adHoc(
          ctx,
          sql`WITH taken AS (DELETE FROM tool_uses RETURNING *)
              INSERT INTO tool_use_sums AS sums ${sumsOf(sql`taken`)}
              ON CONFLICT (tool_id, day, band) DO UPDATE
              SET calls = sums.calls + excluded.calls, errors = sums.errors + excluded.errors,
                  refused = sums.refused + excluded.refused, cached = sums.cached + excluded.cached,
                  timed = sums.timed + excluded.timed, total_ms = sums.total_ms + excluded.total_ms,
                  last_at = greatest(sums.last_at, excluded.last_at)`,
        );
        await this.db.adHoc(ctx, sql`DELETE FROM tool_use_sums WHERE day < ${this.firstDay()}`);
      }),
    );
  }

  private firstDay(): string {
    const time = this.clock.fromNow((1 - TOOL_STATISTICS_DAYS) * DAY);
    return time.toISOString().slice(0, 10);
  }
}

/** In the shape of `tool_use_sums`. Each band of latency is half as long again as the last. */
function sumsOf(uses: Sql): Sql {
  return sql`
    SELECT tool_id, (at AT TIME ZONE 'UTC')::date AS day,
           coalesce(floor(ln(abs(latency_ms) + 1) / ln(1.5)), -1) AS band,
           sum(calls), sum(errors), sum(refused), sum(cached), count(latency_ms),
           coalesce(sum(latency_ms), 0), max(at) FILTER (WHERE calls > 0)
      FROM ${uses} GROUP BY tool_id, day, band`;
}
