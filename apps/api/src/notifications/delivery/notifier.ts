import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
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
import type { Notice } from '../notice.ts';

export interface Deliver {
  id: string;
}

export const DELIVER: JobType<Deliver> = { name: 'deliver-notice', concurrency: 64 };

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

  /** `audience` names groups, and null stands for every reviewer. */
  async notify(ctx: TxCtx, audience: (string | null)[], notice: Notice): Promise<void> {
    const { event, subjectId } = notice;
    const groupIds = audience.filter((id) => id !== null);
    const forAll = audience.includes(null);
    const now = this.clock.now();

    // A Slack channel that has a message about the subject always hears more, to keep that true.
    const deliveries = await this.db.query<Deliver>(
      ctx,
      sql`WITH notice AS (
            INSERT INTO notices (event, group_ids, for_all, content, at)
            VALUES (${event}, ${groupIds}, ${forAll}, ${JSON.stringify(notice)}, ${now})
            RETURNING id
          ),
          listening AS (
            SELECT id FROM channels
             WHERE NOT disabled AND (
                     (${event} = ANY(events)
                      AND (group_id = ANY(${groupIds}) OR (group_id IS NULL AND ${forAll})))
                     OR (kind = 'SLACK' AND id IN
                          (SELECT channel_id FROM deliveries WHERE subject_id = ${subjectId})))
               FOR KEY SHARE
          )
          INSERT INTO deliveries (notice_id, channel_id, subject_id, next_attempt_at)
          SELECT notice.id, listening.id, ${subjectId}, ${now} FROM notice, listening
          RETURNING id`,
    );

    for (const delivery of deliveries) await this.jobs.enqueue(ctx, DELIVER, delivery);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'notifications');
  }

  @Interval(HOUR)
  forgetOld(): Promise<void> {
    const cutoff = this.clock.fromNow(-KEPT_FOR_MS);
    return this.housekeeping.run('old notices', () =>
      this.db.query(SYSTEM, sql`DELETE FROM notices WHERE at < ${cutoff}`),
    );
  }
}
