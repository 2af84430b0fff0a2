import { Injectable } from '@nestjs/common';
import type { JsonObject, ScheduleEvent, ScheduleTrouble } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Notifier } from '../../notifications/index.ts';
import { Clock, Database, HOUR, truncate } from '../../platform/index.ts';
import { AttemptStore, type HeldAttempt } from './attempt-store.ts';
import { FailureWebhook } from './failure-webhook.ts';

/** An approval counts as forgotten at this many skips, or at the first once the run is this old. */
const FORGOTTEN_AFTER_SKIPS = 2;
const FORGOTTEN_AFTER_MS = HOUR;

/** Marks a schedule that needs a person, and tells them. */
@Injectable()
export class Troubles {
  constructor(
    private readonly db: Database,
    private readonly attempts: AttemptStore,
    private readonly clock: Clock,
    private readonly notifier: Notifier,
    private readonly webhook: FailureWebhook,
  ) {}

  async failed(held: HeldAttempt): Promise<void> {
    const { ctx, schedule, attempt } = held;
    const tries = attempt.attempt === 1 ? '' : ` after ${attempt.attempt} attempts`;
    await this.set(held, 'FAILING');
    await this.alert(held, 'schedule.failed', {
      title: `Schedule failed: ${schedule.name}`,
      text: `The run failed${tries}. ${truncate(attempt.reason ?? '', 500)}`,
    });
    if (schedule.failureWebhookUrl === null) return;
    await this.webhook.enqueue(ctx, {
      attemptId: attempt.id,
      url: schedule.failureWebhookUrl,
      data: factsOf(held),
      path: pathOf(held),
    });
  }

  /** A due time was skipped because this attempt waits for approval. It is announced once. */
  async blocked(held: HeldAttempt): Promise<void> {
    const { schedule, attempt } = held;
    if (attempt.skips >= FORGOTTEN_AFTER_SKIPS) return;
    const isOld =
      attempt.firedAt !== null && attempt.firedAt <= this.clock.fromNow(-FORGOTTEN_AFTER_MS);
    await this.attempts.save(held, { skips: isOld ? FORGOTTEN_AFTER_SKIPS : attempt.skips + 1 });
    if (attempt.skips < FORGOTTEN_AFTER_SKIPS) return;

    await this.set(held, 'BLOCKED');
    await this.alert(held, 'schedule.blocked', {
      title: `Schedule blocked: ${schedule.name}`,
      text: 'An earlier run still waits for approval. The schedule skips every due time until that is decided.',
    });
  }

  async set({ ctx, schedule }: HeldAttempt, trouble: ScheduleTrouble | null): Promise<void> {
    if (schedule.trouble === trouble) return;
    await this.db.query(
      ctx,
      sql`UPDATE schedules SET trouble = ${trouble} WHERE id = ${schedule.id}`,
    );
  }

  private alert(
    held: HeldAttempt,
    event: ScheduleEvent,
    words: { title: string; text: string },
  ): Promise<void> {
    const alert = {
      event,
      subjectId: held.attempt.scheduleRunId,
      ...words,
      path: pathOf(held),
      data: factsOf(held),
    };
    return this.notifier.alert(held.ctx, { channelIds: held.schedule.alertChannelIds }, alert);
  }
}

function pathOf({ schedule }: HeldAttempt): string {
  return `/schedules/${schedule.id}`;
}

function factsOf({ schedule, attempt }: HeldAttempt): JsonObject {
  return {
    scheduleId: schedule.id,
    scheduleName: schedule.name,
    scheduleRunId: attempt.scheduleRunId,
    status: attempt.status,
    attempt: attempt.attempt,
    dueAt: attempt.dueAt.toISOString(),
    sessionId: attempt.sessionId,
    reason: attempt.reason,
  };
}
