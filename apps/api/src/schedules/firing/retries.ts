import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Clock, Database, Jobs, SYSTEM, type JobHandler } from '../../platform/index.ts';
import { newAttempt, RETRY_ATTEMPT, type AttemptJob } from './attempt-rows.ts';
import { AttemptStore } from './attempt-store.ts';

/** Fires the next attempt once a failed one has waited out its delay. */
@Injectable()
export class Retries implements JobHandler<AttemptJob> {
  constructor(
    private readonly db: Database,
    private readonly attempts: AttemptStore,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.handle(RETRY_ATTEMPT, this);
  }

  run({ attemptId }: AttemptJob): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const held = await this.attempts.hold(ctx, sql`id = ${attemptId}`);
      if (held?.attempt.status !== 'RETRYING') return;

      const { scheduleId, scheduleRunId, dueAt, manual, attempt } = held.attempt;
      const next = { scheduleRunId, manual, attempt: attempt + 1, firedAt: this.clock.now() };
      await this.attempts.save(held, { status: 'FAILED', retryAt: null });
      await this.attempts.add(ctx, [newAttempt(scheduleId, dueAt, next)]);
    });
  }

  /** A run that is left waiting would block its schedule for good, so there is no giving up. */
  giveUp(job: AttemptJob): Promise<void> {
    return this.run(job);
  }
}
