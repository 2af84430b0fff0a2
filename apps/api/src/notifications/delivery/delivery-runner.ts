import { Injectable } from '@nestjs/common';
import type { Delivery, JsonObject } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  HOUR,
  Jobs,
  LIST_CHANGES,
  MINUTE,
  SECOND,
  SYSTEM,
  type JobHandler,
  type TxCtx,
} from '../../platform/index.ts';
import { ChannelRow } from '../channels/channel.entity.ts';
import { ChannelsService } from '../channels/channels.service.ts';
import type { Notice } from '../notice.ts';
import { Courier, type Attempt } from '../senders/courier.ts';
import { DELIVER, type Deliver } from './notifier.ts';

interface Due {
  id: string;
  channelId: string;
  attempts: number;
  notice: Notice;
  at: Date;
  receipt: JsonObject | null;
  /** When the next attempt is due at an earlier notice of the same subject and channel. */
  behindUntil: Date | null;
}

/** The waits after each failed attempt, about a day in all. */
export const RETRY_DELAYS_MS: readonly number[] = [
  SECOND,
  5 * SECOND,
  30 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  6 * HOUR,
  15 * HOUR,
];
const TURN_CHECK_MS = 250;

/** Delivers at least once, and in order for one subject and channel. */
@Injectable()
export class DeliveryRunner implements JobHandler<Deliver> {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly channels: ChannelsService,
    private readonly clock: Clock,
    private readonly courier: Courier,
    private readonly jobs: Jobs,
  ) {
    jobs.handle(DELIVER, this);
  }

  async run(job: Deliver): Promise<void> {
    const due = await this.findDue(job.id);
    const channel =
      due && (await this.db.repository(SYSTEM, ChannelRow).findOneBy({ id: due.channelId }));
    if (!due || !channel) return;

    if (channel.disabled) {
      await this.fail(job, 'The channel is disabled');
    } else if (due.behindUntil) {
      const waitMs =
        Math.max(0, due.behindUntil.getTime() - this.clock.now().getTime()) + TURN_CHECK_MS;
      await this.db.transact(SYSTEM, (ctx) => this.jobs.enqueue(ctx, DELIVER, job, waitMs));
    } else {
      const attempt = await this.courier.attempt(channel, due);
      await this.db.transact(SYSTEM, (ctx) => this.record(ctx, due, attempt));
    }
  }

  giveUp(job: Deliver): Promise<void> {
    return this.fail(job, "It could not be sent. The server's log has the cause");
  }

  private findDue(id: string): Promise<Due | undefined> {
    const earlier = sql`FROM deliveries earlier
      WHERE (earlier.subject_id, earlier.channel_id) = (due.subject_id, due.channel_id)
        AND earlier.notice_id < due.notice_id`;
    return this.db.first(
      SYSTEM,
      sql`SELECT due.id, channel_id, attempts, content AS notice, at,
                 (SELECT receipt ${earlier} AND receipt IS NOT NULL AND NOT is_alert LIMIT 1)
                   AS receipt,
                 (SELECT max(next_attempt_at) ${earlier} AND status = 'PENDING') AS behind_until
            FROM deliveries due JOIN notices ON notices.id = notice_id
           WHERE due.id = ${id} AND status = 'PENDING'`,
    );
  }

  private async record(ctx: TxCtx, due: Due, attempt: Attempt): Promise<void> {
    const delayMs = attempt.ok || attempt.isGone ? undefined : RETRY_DELAYS_MS[due.attempts];
    const unsent: Delivery['status'] = delayMs === undefined ? 'FAILED' : 'PENDING';
    const recorded = await this.db.first(
      ctx,
      sql`UPDATE deliveries
             SET attempts = attempts + 1,
                 status = ${attempt.ok ? 'DELIVERED' : unsent},
                 error = ${attempt.ok ? null : attempt.error},
                 receipt = ${attempt.ok ? attempt.receipt : null},
                 delivered_at = ${attempt.ok ? this.clock.now() : null},
                 next_attempt_at = ${delayMs === undefined ? null : this.clock.fromNow(delayMs)}
           WHERE id = ${due.id} AND attempts = ${due.attempts} RETURNING id`,
    );
    if (!recorded) return;

    if (delayMs !== undefined) await this.jobs.enqueue(ctx, DELIVER, { id: due.id }, delayMs);
    if (!attempt.ok && attempt.isGone)
      await this.channels.update(ctx, due.channelId, { disabled: true });
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'notifications');
    // A request's page lists who was told of it.
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
  }

  private async fail({ id }: Deliver, error: string): Promise<void> {
    await this.db.query(
      SYSTEM,
      sql`UPDATE deliveries SET status = 'FAILED', error = ${error}, next_attempt_at = NULL
           WHERE id = ${id} AND status = 'PENDING'`,
    );
    this.bus.publish(LIST_CHANGES, 'notifications');
  }
}
