import { Injectable } from '@nestjs/common';
import {
  OUTSIDE_ORIGINS,
  WORKFLOW_PREFIX,
  type UsageDimension,
  type UsageQuery,
  type UsageReport,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { SettingsService } from '../organisation/index.ts';
import { Clock, Database, demand, HOUR, TimeZone, type Ctx } from '../platform/index.ts';
import { seriesOf, sumOf, type Cell } from './usage-series.ts';

const DIMENSIONS: Record<UsageDimension, { column: Sql; name: Sql }> = {
  AGENT: {
    column: sql`agent_id`,
    name: sql`coalesce((SELECT name FROM agents WHERE id = key),
                       (SELECT agent_name FROM sessions WHERE agent_id = key
                         ORDER BY started_at DESC LIMIT 1), key)`,
  },
  GROUP: {
    column: sql`group_id`,
    name: sql`CASE key WHEN '' THEN 'No group'
                ELSE coalesce((SELECT name FROM groups WHERE id::text = key), 'A deleted group') END`,
  },
  MODEL: { column: sql`model`, name: sql`coalesce(nullif(key, ''), 'Workflows')` },
  ORIGIN: {
    column: sql`origin`,
    name: sql`CASE WHEN key IN ('API', 'MCP') THEN key WHEN key = 'WEB' THEN 'Web app'
                   WHEN key = 'TEST' THEN 'Tool test' ELSE initcap(key) END`,
  },
};

/** Runs, failures and spend over time. An outside session is one run, and an import none. */
@Injectable()
export class Usage {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly settings: SettingsService,
  ) {}

  async report(ctx: Ctx, { by, days }: UsageQuery): Promise<UsageReport> {
    demand(ctx, 'sessions:read:all');
    const { timezone } = await this.settings.get(ctx);
    const buckets = bucketsOf(TimeZone.named(timezone), this.clock.now().getTime(), days);
    const [from] = buckets;

    const cells = await this.db.adHoc<Cell>(
      ctx,
      sql`WITH started AS (
            SELECT started_at AS at, session_id, status, agent_id,
                   coalesce(definition->>'groupId', '') AS group_id,
                   coalesce(definition->>'model', 'No model') AS model
              FROM runs WHERE started_at >= ${from} AND parent_run_id IS NULL AND action_id IS NULL
            UNION ALL
            SELECT created_at, session_id, status, ${WORKFLOW_PREFIX}::text || workflow_id, '', ''
              FROM workflow_runs WHERE created_at >= ${from}
            UNION ALL
            SELECT started_at, sessions.id,
                   CASE status WHEN 'TIMEOUT' THEN 'FAILED' WHEN 'TERMINATED' THEN 'CANCELLED' ELSE status END,
                   agent_id, coalesce(group_id::text, ''), coalesce(models->0->>'model', 'No model')
              FROM sessions LEFT JOIN agents ON agents.id = agent_id
             WHERE started_at >= ${from} AND origin = ANY(${OUTSIDE_ORIGINS})
          ),
          facts AS (
            SELECT at, agent_id, group_id, model,
                   (SELECT origin FROM sessions WHERE id = session_id) AS origin,
                   status, 0 AS tokens, 0 AS cost_usd, 0 AS unpriced_calls
              FROM started
            UNION ALL
            SELECT bucket, agent_id, group_id, model, origin, NULL, tokens, cost_usd, unpriced_calls
              FROM spend WHERE bucket >= ${from}
          )
          SELECT *, ${DIMENSIONS[by].name} AS name FROM (
            SELECT ${DIMENSIONS[by].column} AS key,
                   width_bucket(at, ${buckets}::timestamptz[]) - 1 AS bucket,
                   count(status) AS runs, count(*) FILTER (WHERE status = 'FAILED') AS failures,
                   count(*) FILTER (WHERE status = 'CANCELLED') AS stopped, sum(tokens) AS tokens,
                   sum(cost_usd) AS cost_usd, sum(unpriced_calls) AS unpriced_calls
              FROM facts GROUP BY 1, 2
          ) AS cells`,
    );
    return { timezone, buckets, total: sumOf(cells), series: seriesOf(cells, buckets.length) };
  }
}

function bucketsOf(zone: TimeZone, now: number, days: number): string[] {
  const today = zone.startOfDay(now);
  const starts =
    days === 1
      ? Array.from(
          { length: Math.ceil((zone.startOfDay(now, 1) - today) / HOUR) },
          (_unused, hour) => today + hour * HOUR,
        )
      : Array.from({ length: days }, (_unused, day) => zone.startOfDay(now, day + 1 - days));
  return starts.map((start) => new Date(start).toISOString());
}
