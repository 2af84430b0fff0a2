import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import { Clock, DAY, HOUR } from './clock.ts';
import { SYSTEM, type Ctx, type TxCtx } from './context.ts';
import { Database } from './database/database.ts';
import { recordsOf } from './database/rows.ts';
import { Housekeeping } from './housekeeping.ts';

/** At most this many calls in any period of this length, which is a day at most. */
interface Rate {
  calls: number;
  seconds: number;
}

export interface FullRate extends Rate {
  /** Until it has room again. */
  waitSeconds: number;
}

interface Counted {
  subject: string;
  rates: Rate[];
  /** Subjects that one transaction may count in any order share a lock, or two could deadlock. */
  lock?: string;
}

/**
 * Holds calls to their rates, whichever server admits them. A subject's calls are numbered, so a
 * limit of N needs only the Nth newest.
 */
@Injectable()
export class CallCounter {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** Counts one more call, or gives the rate that it would have to wait longest for. */
  async take(
    ctx: TxCtx,
    { subject, rates, lock = subject }: Counted,
  ): Promise<FullRate | undefined> {
    if (rates.length === 0) return undefined;

    // A statement of its own, so that the next one sees all that was counted before.
    await this.db.query(
      ctx,
      sql`SELECT pg_advisory_xact_lock(hashtext('counted_calls'), hashtext(${lock}))`,
    );
    const now = sql`${this.clock.now()}::timestamptz`;
    return this.db.first<FullRate>(
      ctx,
      sql`WITH next AS (
            SELECT coalesce(max(number), 0) + 1 AS number FROM counted_calls WHERE subject = ${subject}
          ),
          waits AS (
            SELECT calls, seconds, CASE WHEN calls = 0 THEN seconds ELSE (
                     SELECT ceil(seconds - extract(epoch FROM ${now} - at)) FROM counted_calls
                      WHERE subject = ${subject} AND number = next.number - calls
                   ) END AS wait_seconds
              FROM next, ${recordsOf(rates, 'rates (calls bigint, seconds integer)')}
          ),
          counted AS (
            INSERT INTO counted_calls (subject, number, at)
            SELECT ${subject}, number, ${now} FROM next
             WHERE NOT EXISTS (SELECT FROM waits WHERE wait_seconds > 0)
          )
          SELECT * FROM waits WHERE wait_seconds > 0 ORDER BY wait_seconds DESC LIMIT 1`,
    );
  }

  recent(ctx: Ctx, subject: string): Promise<{ lastHour: number; lastDay: number }> {
    return this.db.one(
      ctx,
      sql`SELECT count(*) FILTER (WHERE at > ${this.clock.fromNow(-HOUR)}) AS last_hour,
                 count(*) AS last_day
            FROM counted_calls WHERE subject = ${subject} AND at > ${this.clock.fromNow(-DAY)}`,
    );
  }

  @Interval(HOUR)
  forgetOldCalls(): Promise<void> {
    return this.housekeeping.run('old counted calls', () =>
      this.db.query(SYSTEM, sql`DELETE FROM counted_calls WHERE at < ${this.clock.fromNow(-DAY)}`),
    );
  }
}
