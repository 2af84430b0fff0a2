import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql, { type Sql } from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  DAY,
  HOUR,
  Housekeeping,
  Jobs,
  LIST_CHANGES,
  SYSTEM,
  type JobType,
  type TxCtx,
} from '../../platform/index.ts';
import type { Alert, Notice } from '../notice.ts';

export interface Deliver {
  id: string;
}

export const DELIVER: JobType<Deliver> = { name: 'deliver-notice', concurrency: 64 };

/** The named channels, or those that ask for the event. One without a group hears of every group. */
type AlertAudience = { channelIds: string[] } | { groupId: string | null } | { everyGroup: true };

interface Recipients {
  groupIds: string[];
  forAll: boolean;
  isAlert: boolean;
  /** A condition on `channels`. */
  channels: Sql;
}

const KEPT_FOR_MS = 30 * DAY;

/** Tells people of a change, in its transaction. Nothing here waits for another server. */
@Injectable()
export class Notifier {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
    private readonly jobs: Jobs,
  ) {}

  /** Tells reviewers. `audience` names groups, and null stands for every reviewer. */
  notify(ctx: TxCtx, audience: (string | null)[], notice: Notice): Promise<void> {
    const groupIds = audience.filter((id) => id !== null);
    const forAll = audience.includes(null);

    // A Slack channel that has a message about the subject always hears more, to keep that true.
    const channels = sql`
      (${notice.event} = ANY(events)
       AND (group_id = ANY(${groupIds}) OR (group_id IS NULL AND ${forAll})))
      OR (kind = 'SLACK' AND id IN
           (SELECT channel_id FROM deliveries WHERE subject_id = ${notice.subjectId}))`;
    return this.send(ctx, notice, { groupIds, forAll, isAlert: false, channels });
  }

  /** Tells operators in the app, and the audience's channels. */
  alert(ctx: TxCtx, audience: AlertAudience, alert: Alert): Promise<void> {
    const notice = { ...alert, fields: [], urgent: true, buttons: [], buttonValue: '' };
    const channels = channelsOf(audience, alert);
    return this.send(ctx, notice, { groupIds: [], forAll: false, isAlert: true, channels });
  }

  @Interval(HOUR)
  forgetOld(): Promise<void> {
    const cutoff = this.clock.fromNow(-KEPT_FOR_MS);
    return this.housekeeping.run('old notices', () =>
      this.db.query(SYSTEM, sql`DELETE FROM notices WHERE at < ${cutoff}`),
    );
  }

  private async send(ctx: TxCtx, notice: Notice, to: Recipients): Promise<void> {
    const now = this.clock.now();
    const deliveries = await this.db.query<Deliver>(
      ctx,
      sql`WITH notice AS (
            INSERT INTO notices (event, group_ids, for_all, is_alert, content, at, session_id)
            VALUES (${notice.event}, ${to.groupIds}, ${to.forAll}, ${to.isAlert},
                    ${JSON.stringify(notice)}, ${now}, ${notice.sessionId ?? null})
            RETURNING id
          ),
          listening AS (
            SELECT id FROM channels WHERE NOT disabled AND (${to.channels}) FOR KEY SHARE
          )
          INSERT INTO deliveries (notice_id, channel_id, subject_id, next_attempt_at)
          SELECT notice.id, listening.id, ${notice.subjectId}, ${now} FROM notice, listening
          RETURNING id`,
    );

    for (const delivery of deliveries) await this.jobs.enqueue(ctx, DELIVER, delivery);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'notifications');
  }
}

function channelsOf(audience: AlertAudience, { event }: Alert): Sql {
  if ('channelIds' in audience) return sql`id = ANY(${audience.channelIds})`;
  if ('everyGroup' in audience) return sql`${event} = ANY(events)`;
  return sql`${event} = ANY(events) AND (group_id IS NULL OR group_id = ${audience.groupId})`;
}
