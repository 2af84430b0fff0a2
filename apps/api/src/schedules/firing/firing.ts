import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Clock, Database, errorMessage, type TxCtx } from '../../platform/index.ts';
import type { ScheduleRow } from '../definitions/schedule.entity.ts';
import { newAttempt } from './attempt-rows.ts';
import { AttemptStore } from './attempt-store.ts';
import { firedOrSkipped, planOf, type Plan } from './plan.ts';
import { Troubles } from './troubles.ts';

type DueRow = ScheduleRow & { nextDueAt: Date };

const SCHEDULES_AT_ONCE = 250;
/** After downtime one schedule can have many rows to record. Those left over come next time. */
const ROWS_AT_ONCE = 2000;

/**
 * Turns due times into attempts. A schedule's row is read under its lock and its clock moves on in
 * the same transaction, so each due time is taken once, by one server, under one definition.
 */
@Injectable()
export class Firing {
  constructor(
    private readonly db: Database,
    private readonly attempts: AttemptStore,
    private readonly clock: Clock,
    private readonly troubles: Troubles,
  ) {}

  /** Takes one batch, and tells how many schedules it had. Nothing here runs a target. */
  async fireDue(ctx: TxCtx, onTimeSince: number): Promise<number> {
    const due = await this.db.query<DueRow>(
      ctx,
      sql`SELECT * FROM schedules WHERE next_due_at <= ${this.clock.now()}
           ORDER BY next_due_at LIMIT ${SCHEDULES_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED`,
    );
    if (due.length === 0) return 0;

    const blockers = await this.attempts.blockersOf(
      ctx,
      due.map(({ id }) => id),
    );
    const now = this.clock.now();
    const plans = new Map<string, Plan>();
    let rows = 0;
    for (const schedule of due) {
      if (rows >= ROWS_AT_ONCE) break;
      const blocker = blockers.get(schedule.id);
      const plan = await this.planOrFail(ctx, schedule, () =>
        planOf(schedule, schedule.nextDueAt, { now, onTimeSince, blocker }),
      );
      plans.set(schedule.id, plan);
      rows += plan.attempts.length;

      const isSkipped = plan.attempts.at(-1)?.status === 'SKIPPED';
      if (isSkipped && blocker?.awaitsApproval)
        await this.troubles.blocked({ ctx, schedule, attempt: blocker });
    }

    await this.store(ctx, plans);
    return plans.size;
  }

  /** Lock the schedule first. Gives the attempt's id. */
  async fireNow(ctx: TxCtx, schedule: ScheduleRow): Promise<string> {
    const now = this.clock.now();
    const blocker = (await this.attempts.blockersOf(ctx, [schedule.id])).get(schedule.id);
    const attempt = { ...firedOrSkipped(schedule, now, { now, blocker }), manual: true };
    await this.attempts.add(ctx, [attempt]);
    return attempt.id;
  }

  /** A schedule that can no longer be read stops and says so, and the others go on. */
  private async planOrFail(ctx: TxCtx, schedule: DueRow, plan: () => Plan): Promise<Plan> {
    try {
      return plan();
    } catch (error) {
      const reason = `Its times cannot be worked out, so it fires no more until it is saved again: ${errorMessage(error)}`;
      const attempt = newAttempt(schedule.id, schedule.nextDueAt, {
        status: 'FAILED_FINAL',
        reason,
      });
      await this.troubles.failed({ ctx, schedule, attempt });
      return { attempts: [attempt], nextDueAt: null };
    }
  }

  private async store(ctx: TxCtx, plansBySchedule: Map<string, Plan>): Promise<void> {
    const plans = [...plansBySchedule.values()];
    await this.attempts.add(
      ctx,
      plans.flatMap(({ attempts }) => attempts),
    );
    await this.db.query(
      ctx,
      sql`UPDATE schedules SET next_due_at = moved.due_at
            FROM unnest(${[...plansBySchedule.keys()]}::uuid[],
                        ${plans.map(({ nextDueAt }) => nextDueAt)}::timestamptz[]) AS moved (id, due_at)
           WHERE schedules.id = moved.id`,
    );
  }
}
