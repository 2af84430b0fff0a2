import { Injectable } from '@nestjs/common';
import sql, { raw, type Sql } from 'sql-template-tag';
import { Database, Shutdown, SYSTEM } from '../../platform/index.ts';
import { holdPeriod, type Period } from './period.ts';

const ROWS_AT_ONCE = 1000;
/** Each takes its cells along. */
const CHECK_RUNS_AT_ONCE = 10;

/** Removes what is past the period and belongs to no session, or to none that is left. */
@Injectable()
export class OldHistory {
  constructor(
    private readonly db: Database,
    private readonly shutdown: Shutdown,
  ) {}

  async remove(period: Period): Promise<void> {
    const { cutoff } = period;
    const deletions = [
      checkRunsBefore(cutoff),
      scheduleRunsBefore(cutoff),
      // These expire by themselves, but can quote a session for longer than a short period.
      rowsOf('notices', sql`at < ${cutoff}`),
      rowsOf('traces', sql`heard_at < ${cutoff}`),
      rowsOf('tool_answers', sql`stored_at < ${cutoff}`),
      rowsOf('idempotency_keys', sql`created_at < ${cutoff}`),
    ];
    for (const deletion of deletions) await this.repeat(deletion, period);
  }

  private async repeat(deletion: Sql, period: Period): Promise<void> {
    while (!this.shutdown.signal.aborted) {
      const deleted = await this.db.transact(SYSTEM, async (ctx) =>
        (await holdPeriod(this.db, ctx, period)) ? this.db.adHoc(ctx, deletion) : [],
      );
      if (deleted.length === 0) return;
    }
  }
}

function rowsOf(table: string, condition: Sql): Sql {
  return sql`
    DELETE FROM ${raw(table)} WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM ${raw(table)} WHERE ${condition} LIMIT ${ROWS_AT_ONCE} FOR UPDATE SKIP LOCKED
    )) RETURNING true`;
}

/** All attempts at one due time go together, or the rest would be counted wrongly. */
function scheduleRunsBefore(cutoff: Date): Sql {
  return sql`
    DELETE FROM schedule_runs WHERE schedule_run_id = ANY(ARRAY(
      SELECT schedule_run_id FROM schedule_runs AS old
       WHERE due_at < ${cutoff} AND NOT EXISTS (
               SELECT FROM schedule_runs AS attempt
                WHERE attempt.schedule_run_id = old.schedule_run_id
                  AND (status IN ('RUNNING', 'RETRYING') OR session_id IS NOT NULL
                       OR check_run_id IS NOT NULL OR greatest(ended_at, missed_until) >= ${cutoff}))
       ORDER BY due_at LIMIT ${ROWS_AT_ONCE}
    )) RETURNING true`;
}

/** Those that the next run will be compared with stay, or a regression would go unnoticed. */
function checkRunsBefore(cutoff: Date): Sql {
  const later = sql`
    SELECT FROM check_runs AS later WHERE later.suite_id = old.suite_id AND later.position > old.position`;

  return sql`
    WITH deleted AS (
      DELETE FROM check_runs WHERE id = ANY(ARRAY(
        SELECT id FROM check_runs AS old
         WHERE ended_at < ${cutoff}
           AND NOT EXISTS (SELECT FROM check_cells WHERE run_id = old.id AND session_id IS NOT NULL)
           AND NOT EXISTS (SELECT FROM check_runs WHERE previous_run_id = old.id AND ended_at IS NULL)
           AND (status <> 'COMPLETED' OR EXISTS (${later} AND later.status = 'COMPLETED'))
           AND (NOT is_baseline OR EXISTS (${later} AND later.is_baseline AND later.schedule_id = old.schedule_id))
         ORDER BY position LIMIT ${CHECK_RUNS_AT_ONCE} FOR UPDATE SKIP LOCKED
      )) RETURNING id
    ),
    unlinked AS (
      UPDATE check_runs SET previous_run_id = NULL
       WHERE previous_run_id IN (TABLE deleted) AND id NOT IN (TABLE deleted)
    )
    TABLE deleted`;
}
