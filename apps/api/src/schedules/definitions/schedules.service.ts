import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type {
  CreateSchedule,
  Deleted,
  Schedule,
  ScheduleRun,
  UpdateSchedule,
} from '@signalbox/contracts';
import { SettingsService } from '../../organisation/index.ts';
import {
  Audit,
  Bus,
  Clock,
  Database,
  Idempotency,
  LIST_CHANGES,
  notFound,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { AttemptStore } from '../firing/attempt-store.ts';
import { Firing } from '../firing/firing.ts';
import { DUE_TIMES_CHANGED } from '../firing/ticker.ts';
import { History } from '../history/history.ts';
import { Previews } from './previews.ts';
import { ScheduleChecks } from './schedule-checks.ts';
import { ScheduleReader } from './schedule-reader.ts';
import { ScheduleRow, settingsOf } from './schedule.entity.ts';

const DEFAULTS = {
  description: '',
  inputTemplate: null,
  variables: {},
  maxRetries: 0,
  retryDelaySeconds: 60,
  retryBackoff: 'FIXED',
  failureWebhookUrl: null,
  alertChannelIds: [],
  enabled: true,
  allowConcurrent: false,
  catchUp: 'LATEST',
  userId: null,
  nextDueAt: null,
  trouble: null,
  deletedAt: null,
} satisfies Partial<ScheduleRow>;

@Injectable()
export class SchedulesService {
  constructor(
    private readonly db: Database,
    private readonly attempts: AttemptStore,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly checks: ScheduleChecks,
    private readonly clock: Clock,
    private readonly firing: Firing,
    private readonly history: History,
    private readonly idempotency: Idempotency,
    private readonly previews: Previews,
    private readonly reader: ScheduleReader,
    private readonly settings: SettingsService,
  ) {}

  create(outer: Ctx, input: CreateSchedule): Promise<Schedule> {
    return this.db.transact(outer, async (ctx) => {
      const { timezone } = await this.settings.get(ctx);
      const fresh = {
        ...input,
        ...DEFAULTS,
        id: randomUUID(),
        timezone,
        createdAt: this.clock.now(),
      };
      const row = withChanges<ScheduleRow>(fresh, input);
      row.nextDueAt = this.firstDueAt(row);
      await this.checks.check(ctx, row);
      await this.db.insert(ctx, ScheduleRow, row);

      this.audit.created(ctx, 'schedule', settingsOf(row));
      this.announce(ctx);
      return this.reader.get(ctx, row.id);
    });
  }

  update(outer: Ctx, id: string, input: UpdateSchedule): Promise<Schedule> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.lock(ctx, id);
      const after = withChanges(before, input);
      const isRetimed =
        after.cronExpression !== before.cronExpression || after.timezone !== before.timezone;
      // Counting from now is what keeps a resumed schedule from catching up.
      if (isRetimed || after.enabled !== (before.nextDueAt !== null))
        after.nextDueAt = this.firstDueAt(after);
      await this.checks.check(ctx, after, before);
      await this.db.update(ctx, ScheduleRow, after);
      if (!after.enabled) await this.attempts.dropWaiting(ctx, id, 'The schedule was paused.');

      this.audit.updated(ctx, 'schedule', { before: settingsOf(before), after: settingsOf(after) });
      this.announce(ctx);
      return this.reader.get(ctx, id);
    });
  }

  /** Its history stays. A run that is under way finishes, and is not retried. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const row = await this.lock(ctx, id);
      await this.db.update(ctx, ScheduleRow, { id, nextDueAt: null, deletedAt: this.clock.now() });
      await this.attempts.dropWaiting(ctx, id, 'The schedule was deleted.');
      await this.attempts.dropRetries(ctx, id);

      this.audit.deleted(ctx, 'schedule', row);
      this.announce(ctx);
      return { id };
    });
  }

  /** Also while it is paused. The next due time stays as it is. */
  runNow(outer: Ctx, id: string, key?: string): Promise<ScheduleRun> {
    return this.idempotency.once(outer, { key, identity: ['schedule-run', id] }, async (ctx) => {
      const schedule = await this.lock(ctx, id);
      const attemptId = await this.firing.fireNow(ctx, schedule);
      this.audit.record(ctx, 'schedule.triggered', schedule, { scheduleRunId: attemptId });
      return this.history.get(ctx, attemptId);
    });
  }

  private async lock(ctx: TxCtx, id: string): Promise<ScheduleRow> {
    const row = await this.db.lockById(ctx, ScheduleRow, 'schedule', id);
    if (row.deletedAt) throw notFound('schedule', id);
    return row;
  }

  private firstDueAt({ cronExpression, timezone, enabled }: ScheduleRow): Date | null {
    const { nextDueAt } = this.previews.read(cronExpression, timezone);
    return enabled ? nextDueAt : null;
  }

  private announce(ctx: TxCtx): void {
    this.bus.publishAfterCommit(ctx, DUE_TIMES_CHANGED, null);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
  }
}
