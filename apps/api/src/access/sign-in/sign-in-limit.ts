import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  HOUR,
  Housekeeping,
  MINUTE,
  rateLimited,
  sha256,
  SYSTEM,
  type Ctx,
} from '../../platform/index.ts';

export interface Attempt {
  email: string;
  address: string;
}

const WINDOW_MINUTES = 15;

// The narrowest is the tightest, so that a stranger cannot easily lock a user out.
const BUCKETS = [
  {
    limit: 10,
    of: 'this account from this address',
    key: (a: Attempt) => `${a.address} ${a.email}`,
  },
  { limit: 100, of: 'this address', key: (a: Attempt) => a.address },
  { limit: 100, of: 'this account', key: (a: Attempt) => a.email },
];

/** Bounds password guessing. The counts are in the database, so they hold across servers. */
@Injectable()
export class SignInLimit {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** Counts the attempt before the password is checked, so that parallel guesses count too. */
  async charge(attempt: Attempt): Promise<void> {
    const now = this.clock.now();
    for (const { limit, of, key } of BUCKETS) {
      const { attempts, resetsAt } = await this.db.one<{ attempts: number; resetsAt: Date }>(
        SYSTEM,
        sql`INSERT INTO sign_in_attempts AS old (bucket, attempts, resets_at)
            VALUES (${sha256(key(attempt))}, 1, ${this.clock.fromNow(WINDOW_MINUTES * MINUTE)})
            ON CONFLICT (bucket) DO UPDATE SET
              attempts = CASE WHEN old.resets_at > ${now} THEN old.attempts + 1 ELSE 1 END,
              resets_at = CASE WHEN old.resets_at > ${now} THEN old.resets_at
                               ELSE excluded.resets_at END
            RETURNING attempts, resets_at`,
      );
      if (attempts > limit) {
        throw rateLimited(
          `The limit is ${limit} failed sign-ins for ${of} in ${WINDOW_MINUTES} minutes. Try again later.`,
          resetsAt.getTime() - now.getTime(),
        );
      }
    }
  }

  /** The password was right, and only failures count. */
  async refund(attempt: Attempt): Promise<void> {
    for (const { key } of BUCKETS) {
      await this.db.query(
        SYSTEM,
        sql`UPDATE sign_in_attempts SET attempts = attempts - 1
             WHERE bucket = ${sha256(key(attempt))}`,
      );
    }
  }

  async clear(ctx: Ctx): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM sign_in_attempts`);
  }

  @Interval(HOUR)
  forgetExpired(): Promise<void> {
    const now = this.clock.now();
    return this.housekeeping.run('old sign-in attempts', () =>
      this.db.query(SYSTEM, sql`DELETE FROM sign_in_attempts WHERE resets_at < ${now}`),
    );
  }
}
