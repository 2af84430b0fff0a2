import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionCommits, type SessionWriter } from '../../ledger/index.ts';
import { Clock, DAY, Jobs, SECOND, type TxCtx } from '../../platform/index.ts';
import { RETRY_ATTEMPT, type AttemptRow } from './attempt-rows.ts';
import { AttemptStore, type HeldAttempt } from './attempt-store.ts';
import { Troubles } from './troubles.ts';

/** Ends an attempt, in the transaction that ends its session. */
@Injectable()
export class Outcomes {
  constructor(
    private readonly attempts: AttemptStore,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    private readonly troubles: Troubles,
    commits: SessionCommits,
  ) {
    commits.onEnded((ctx, session) => this.afterSession(ctx, session));
  }

  /** A retry that cannot start leaves its run failed, which somebody has to hear of. */
  skip(held: HeldAttempt, reason: string): Promise<void> {
    if (held.attempt.attempt > 1)
      return this.failForGood(held, `It could not be retried. ${reason}`);
    return this.close(held, { status: 'SKIPPED', firedAt: null, endedAt: null, reason });
  }

  /** Retries it if it has attempts left. */
  async fail(held: HeldAttempt, reason: string | null): Promise<void> {
    const { ctx, schedule, attempt } = held;
    if (!this.hasRetriesLeft(held)) return this.failForGood(held, reason);

    const factor = schedule.retryBackoff === 'EXPONENTIAL' ? 2 ** (attempt.attempt - 1) : 1;
    const delayMs = Math.min(schedule.retryDelaySeconds * SECOND * factor, DAY);
    const retryAt = this.clock.fromNow(delayMs);
    await this.attempts.save(held, {
      status: 'RETRYING',
      endedAt: this.clock.now(),
      retryAt,
      reason,
    });
    await this.jobs.enqueue(ctx, RETRY_ATTEMPT, { attemptId: attempt.id }, delayMs);
  }

  hasRetriesLeft({ schedule, attempt }: HeldAttempt): boolean {
    return attempt.attempt <= schedule.maxRetries && !schedule.deletedAt;
  }

  /** A person has ended it, so nobody needs telling. */
  async stopped(held: HeldAttempt, reason: string | null): Promise<void> {
    await this.close(held, { status: 'FAILED', reason });
    if (held.schedule.trouble === 'BLOCKED') await this.troubles.set(held, null);
  }

  async close(held: HeldAttempt, ending: Partial<AttemptRow>): Promise<void> {
    await this.attempts.save(held, { endedAt: this.clock.now(), ...ending });
    await this.attempts.fireWaiting(held.ctx, held.schedule.id);
  }

  private async afterSession(ctx: TxCtx, session: SessionWriter): Promise<void> {
    const { id, scheduleRunId, status } = session.state;
    if (scheduleRunId === null) return;
    const held = await this.attempts.hold(
      ctx,
      sql`schedule_run_id = ${scheduleRunId} AND session_id = ${id}`,
    );
    // The user whose identity was lent may have continued the session.
    if (held?.attempt.status !== 'RUNNING') return;

    const events = session.added.map(({ event }) => event as SessionEvent);
    const error = events.findLast((event) => event.type === 'run.finished')?.data.error ?? null;
    if (status === 'COMPLETED') {
      await this.close(held, { status, reason: null });
      await this.troubles.set(held, null);
    } else if (status === 'FAILED' || status === 'TIMEOUT') {
      await this.fail(held, error);
    } else {
      await this.stop(held, events, error);
    }
  }

  /** Neither is retried: a person has said no, or a brake or a deadline would only trip again. */
  private async stop(
    held: HeldAttempt,
    events: SessionEvent[],
    error: string | null,
  ): Promise<void> {
    const termination = events.find((event) => event.type === 'session.terminated');
    const actor = (termination ?? events.find((event) => event.type === 'approval.decided'))?.actor;
    if (actor?.type !== 'USER' && termination?.data.brake !== 'EMERGENCY_STOP')
      return this.failForGood(held, error);
    await this.stopped(held, error);
  }

  private async failForGood(held: HeldAttempt, reason: string | null): Promise<void> {
    await this.close(held, { status: 'FAILED_FINAL', reason });
    await this.troubles.failed(held);
  }
}
