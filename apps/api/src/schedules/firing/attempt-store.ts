import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  Jobs,
  LIST_CHANGES,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { ScheduleRow } from '../definitions/schedule.entity.ts';
import { LAUNCH_ATTEMPT, type AttemptRow } from './attempt-rows.ts';

/** An attempt whose schedule this transaction has locked. */
export interface HeldAttempt {
  ctx: TxCtx;
  schedule: ScheduleRow;
  attempt: AttemptRow;
}

/** An attempt that is not over, and so stands in the way of the next. */
export interface Blocker extends AttemptRow {
  awaitsApproval: boolean;
}

const IS_OPEN = sql`status IN ('RUNNING', 'RETRYING')`;

/** Whoever changes an attempt locks its schedule first, after the session if there is one. */
@Injectable()
export class AttemptStore {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
  ) {}

  async hold(ctx: TxCtx, which: Sql): Promise<HeldAttempt | undefined> {
    const schedule = await this.db.first<ScheduleRow>(
      ctx,
      sql`SELECT * FROM schedules
           WHERE id = (SELECT schedule_id FROM schedule_runs WHERE ${which}) FOR NO KEY UPDATE`,
    );
    const attempt = await this.db.first<AttemptRow>(
      ctx,
      sql`SELECT * FROM schedule_runs WHERE ${which}`,
    );
    return schedule && attempt && { ctx, schedule, attempt };
  }

  /** Stores them in one statement and launches those that have fired. A due time is stored once. */
  async add(ctx: TxCtx, attempts: AttemptRow[]): Promise<void> {
    const added = await this.db.query<AttemptRow>(
      ctx,
      sql`INSERT INTO schedule_runs (id, schedule_run_id, schedule_id, status, manual, attempt, due_at,
                                     fired_at, missed_until, blocked_by_id, reason)
          SELECT * FROM json_to_recordset(${JSON.stringify(attempts)}) AS added (
            id uuid, "scheduleRunId" uuid, "scheduleId" uuid, status text, manual boolean,
            attempt integer, "dueAt" timestamptz, "firedAt" timestamptz, "missedUntil" timestamptz,
            "blockedById" uuid, reason text)
          ON CONFLICT DO NOTHING RETURNING id, fired_at`,
    );
    await this.launch(
      ctx,
      added.filter(({ firedAt }) => firedAt !== null),
    );
  }

  async save(
    { ctx, attempt }: Omit<HeldAttempt, 'schedule'>,
    changes: Partial<AttemptRow>,
  ): Promise<void> {
    const { id, status, firedAt, endedAt, retryAt, sessionId, checkRunId, reason, skips } =
      Object.assign(attempt, changes);
    await this.db.query(
      ctx,
      sql`UPDATE schedule_runs
             SET status = ${status}, fired_at = ${firedAt}, ended_at = ${endedAt}, retry_at = ${retryAt},
                 session_id = ${sessionId}, check_run_id = ${checkRunId}, reason = ${reason}, skips = ${skips}
           WHERE id = ${id}`,
    );
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
  }

  /** Overlap is read from the attempts that are open, so no flag can be left set. */
  async blockersOf(ctx: Ctx, scheduleIds: string[]): Promise<Map<string, Blocker>> {
    const blockers = await this.db.query<Blocker>(
      ctx,
      sql`SELECT DISTINCT ON (schedule_id) *,
                 EXISTS (SELECT FROM sessions WHERE id = session_id AND status = 'PENDING_APPROVAL')
                   OR EXISTS (SELECT FROM check_cells AS cell JOIN sessions ON sessions.id = cell.session_id
                               WHERE run_id = check_run_id AND sessions.status = 'PENDING_APPROVAL')
                   AS awaits_approval
            FROM schedule_runs WHERE schedule_id = ANY(${scheduleIds}) AND ${IS_OPEN}
           ORDER BY schedule_id, fired_at NULLS LAST`,
    );
    return new Map(blockers.map((blocker) => [blocker.scheduleId, blocker]));
  }

  /** Fires the oldest attempt that waits for its turn, if nothing is in its way any more. */
  async fireWaiting(ctx: TxCtx, scheduleId: string): Promise<void> {
    const open = sql`FROM schedule_runs WHERE schedule_id = ${scheduleId} AND ${IS_OPEN}`;
    const fired = await this.db.query<AttemptRow>(
      ctx,
      sql`UPDATE schedule_runs SET fired_at = ${this.clock.now()}
           WHERE id = (SELECT id ${open} ORDER BY due_at LIMIT 1)
             AND NOT EXISTS (SELECT ${open} AND fired_at IS NOT NULL)
          RETURNING id`,
    );
    await this.launch(ctx, fired);
  }

  async dropWaiting(ctx: TxCtx, scheduleId: string, reason: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE schedule_runs SET status = 'MISSED', reason = ${reason}
           WHERE schedule_id = ${scheduleId} AND status = 'RUNNING' AND fired_at IS NULL`,
    );
  }

  async dropRetries(ctx: TxCtx, scheduleId: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE schedule_runs SET status = 'FAILED', retry_at = NULL
           WHERE schedule_id = ${scheduleId} AND status = 'RETRYING'`,
    );
  }

  private async launch(ctx: TxCtx, attempts: Pick<AttemptRow, 'id'>[]): Promise<void> {
    await this.jobs.enqueueAll(
      ctx,
      LAUNCH_ATTEMPT,
      attempts.map(({ id }) => ({ attemptId: id })),
    );
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
  }
}
