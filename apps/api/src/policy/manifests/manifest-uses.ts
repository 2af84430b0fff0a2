import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import type { ManifestDetail, ManifestTerms } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Clock,
  Database,
  DAY,
  HOUR,
  Housekeeping,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';

/** Counts an agent's calls over the last hour and day, whichever server and version admitted them. */
@Injectable()
export class ManifestUses {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** Counts one more call, or names the limit that it would exceed. */
  async take(ctx: TxCtx, agentId: string, terms: ManifestTerms): Promise<string | undefined> {
    const { maxActionsPerHour: hourly, maxActionsPerDay: daily } = terms;
    if (hourly === null && daily === null) return undefined;

    // A statement of its own, so that the next one sees all that was counted before.
    await this.db.query(
      ctx,
      sql`SELECT pg_advisory_xact_lock(hashtext('manifest_uses'), hashtext(${agentId}))`,
    );
    const full = await this.db.one<{ hour: boolean; day: boolean }>(
      ctx,
      sql`WITH next AS (
            SELECT coalesce(max(number), 0) + 1 AS number FROM manifest_uses WHERE agent_id = ${agentId}
          ),
          state AS (
            SELECT number, ${this.isFull(agentId, hourly, HOUR)} AS hour,
                   ${this.isFull(agentId, daily, DAY)} AS day
              FROM next
          ),
          counted AS (
            INSERT INTO manifest_uses (agent_id, number, at)
            SELECT ${agentId}, number, ${this.clock.now()} FROM state WHERE NOT hour AND NOT day
          )
          SELECT hour, day FROM state`,
    );
    if (full.day) return `${daily} calls a day`;
    return full.hour ? `${hourly} calls an hour` : undefined;
  }

  of(ctx: Ctx, agentId: string): Promise<ManifestDetail['used']> {
    return this.db.one(
      ctx,
      sql`SELECT count(*) FILTER (WHERE at > ${this.clock.fromNow(-HOUR)}) AS last_hour,
                 count(*) AS last_day
            FROM manifest_uses WHERE agent_id = ${agentId} AND at > ${this.clock.fromNow(-DAY)}`,
    );
  }

  @Interval(HOUR)
  forgetOldUses(): Promise<void> {
    return this.housekeeping.run('old uses of manifests', () =>
      this.db.query(SYSTEM, sql`DELETE FROM manifest_uses WHERE at < ${this.clock.fromNow(-DAY)}`),
    );
  }

  private isFull(agentId: string, limit: number | null, periodMs: number): Sql {
    return sql`(${limit === 0} OR EXISTS (
      SELECT FROM manifest_uses
       WHERE agent_id = ${agentId} AND number = next.number - ${limit}::bigint
         AND at > ${this.clock.fromNow(-periodMs)}))`;
  }
}
