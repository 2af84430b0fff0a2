import { Injectable } from '@nestjs/common';
import type { AnalyticsQuery, ApprovalAnalytics } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { allOf, Clock, Database, DAY, invalid, when, type Ctx } from '../../platform/index.ts';
import { visibleTo } from './approval-queue.ts';

type GateRow = ApprovalAnalytics['total'] & { gate: string | null };

interface Period {
  from: Date;
  to: Date;
  /** The approvals that the caller may see and asked for, whenever they were raised. */
  scope: Sql;
}

const DEFAULT_PERIOD_MS = 7 * DAY;
const BUCKETS = 60;
const MAX_ROWS = 100;

function timeToDecide(seconds: Sql): Sql {
  return sql`percentile_cont(0.5) WITHIN GROUP (ORDER BY ${seconds}) AS median_seconds,
             percentile_cont(0.95) WITHIN GROUP (ORDER BY ${seconds}) AS p95_seconds`;
}

@Injectable()
export class Analytics {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async of(ctx: Ctx, query: AnalyticsQuery): Promise<ApprovalAnalytics> {
    const now = this.clock.now();
    const to = query.to && new Date(query.to) < now ? new Date(query.to) : now;
    const from = query.from ? new Date(query.from) : new Date(to.getTime() - DEFAULT_PERIOD_MS);
    if (from >= to) throw invalid('from', 'Must lie in the past, and before to');

    const scope = allOf([visibleTo(ctx), when(query.agentId, (id) => sql`agent_id = ${id}`)]);
    const period = { from, to, scope };
    const [overall, ...gates] = await this.outcomes(ctx, period);
    if (!overall) throw new Error('A rollup always has its total.');
    const { gate: _gate, ...total } = overall;

    return {
      from: from.toISOString(),
      to: to.toISOString(),
      total,
      depth: await this.depth(ctx, period),
      gates: gates.map((row) => ({ ...row, gate: row.gate ?? '' })),
      reviewers: await this.workload(ctx, period),
    };
  }

  /** The total first, and then the busiest gates. */
  private outcomes(ctx: Ctx, { from, to, scope }: Period): Promise<GateRow[]> {
    return this.db.adHoc(
      ctx,
      sql`SELECT name AS gate,
                 count(*) FILTER (WHERE status = 'PENDING') AS pending,
                 count(*) FILTER (WHERE status = 'APPROVED') AS approved,
                 count(*) FILTER (WHERE status = 'REJECTED') AS rejected,
                 count(*) FILTER (WHERE status = 'EXPIRED') AS expired,
                 count(*) FILTER (WHERE status = 'CANCELLED') AS cancelled,
                 count(escalated_at) AS escalated, ${timeToDecide(sql`seconds`)}
            FROM (SELECT coalesce(gate->>'name', tool) AS name, status, escalated_at,
                         CASE WHEN decided_by IS NOT NULL AND status <> 'CANCELLED'
                              THEN extract(epoch FROM decided_at - requested_at) END AS seconds
                    FROM approvals
                   WHERE ${scope} AND requested_at BETWEEN ${from} AND ${to}) AS raised
           GROUP BY ROLLUP (name)
           ORDER BY name IS NOT NULL, count(*) DESC, name LIMIT ${MAX_ROWS + 1}`,
    );
  }

  private workload(ctx: Ctx, { from, to, scope }: Period): Promise<ApprovalAnalytics['reviewers']> {
    return this.db.adHoc(
      ctx,
      sql`SELECT vote."userId" AS id, (array_agg(vote.name ORDER BY vote.at DESC))[1] AS name,
                 count(*) FILTER (WHERE verdict = 'APPROVED') AS approved,
                 count(*) FILTER (WHERE verdict = 'REJECTED') AS rejected,
                 ${timeToDecide(sql`extract(epoch FROM vote.at - requested_at)`)}
            FROM approvals,
                 jsonb_to_recordset(votes) AS vote ("userId" text, name text, verdict text, at timestamptz)
           WHERE ${scope} AND requested_at BETWEEN ${from} AND ${to}
           GROUP BY 1 ORDER BY count(*) DESC, 2 LIMIT ${MAX_ROWS}`,
    );
  }

  /** The peak of each bucket, so that a burst between two samples is not lost. */
  private async depth(ctx: Ctx, { from, to, scope }: Period): Promise<ApprovalAnalytics['depth']> {
    const rows = await this.db.adHoc<{ bucket: number; peak: number; change: number }>(
      ctx,
      sql`WITH changes AS (
            SELECT at, step, sum(step) OVER (ORDER BY at, step DESC ROWS UNBOUNDED PRECEDING) AS depth
              FROM approvals, LATERAL (VALUES (requested_at, 1), (decided_at, -1)) AS change (at, step)
             WHERE ${scope} AND coalesce(decided_at >= ${from}, true) AND at <= ${to}
          )
          SELECT least(${BUCKETS}, width_bucket(extract(epoch FROM at) * 1000,
                       ${from.getTime()}::numeric, ${to.getTime()}::numeric, ${BUCKETS})) AS bucket,
                 max(depth) AS peak, sum(step) AS change
            FROM changes GROUP BY 1`,
    );

    // Bucket 0 holds what was already waiting when the period began.
    const byBucket = new Map(rows.map((row) => [row.bucket, row]));
    const widthMs = (to.getTime() - from.getTime()) / BUCKETS;
    let waiting = byBucket.get(0)?.change ?? 0;
    return Array.from({ length: BUCKETS }, (_unused, index) => {
      const { peak = 0, change = 0 } = byBucket.get(index + 1) ?? {};
      const pending = Math.max(waiting, peak);
      waiting += change;
      return { at: new Date(from.getTime() + index * widthMs).toISOString(), pending };
    });
  }
}
