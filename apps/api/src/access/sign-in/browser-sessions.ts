import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  ACCESS_CHANGES,
  Bus,
  Clock,
  Database,
  DAY,
  HOUR,
  Housekeeping,
  sha256,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { newToken } from '../tokens.ts';

export const SESSION_COOKIE = 'signalbox_session';

export type SignInMethod = 'PASSWORD' | 'SSO';

export const SIGNED_IN_FOR_MS: Record<SignInMethod, number> = {
  PASSWORD: 14 * DAY,
  // What the provider takes away is noticed only at the next sign-in.
  SSO: 12 * HOUR,
};

/** The sign-ins that cookies stand for. */
@Injectable()
export class BrowserSessions {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** Gives the cookie's value. */
  async begin(ctx: TxCtx, userId: string, method: SignInMethod): Promise<string> {
    const token = newToken();
    await this.db.query(
      ctx,
      sql`INSERT INTO browser_sessions (token_hash, user_id, method, expires_at)
          VALUES (${sha256(token)}, ${userId}, ${method},
                  ${this.clock.fromNow(SIGNED_IN_FOR_MS[method])})`,
    );
    return token;
  }

  async end(ctx: Ctx, token: string): Promise<void> {
    const ended = await this.db.first(
      ctx,
      sql`DELETE FROM browser_sessions WHERE token_hash = ${sha256(token)} RETURNING user_id`,
    );
    // The notice makes every open stream query its rights, so a stranger must not be able to send it.
    if (ended) this.bus.publish(ACCESS_CHANGES, null);
  }

  async endAllOf(ctx: TxCtx, userId: string): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM browser_sessions WHERE user_id = ${userId}`);
  }

  async endPasswordSignInsOfNonAdmins(ctx: TxCtx): Promise<void> {
    await this.db.query(
      ctx,
      sql`DELETE FROM browser_sessions USING users
           WHERE users.id = user_id AND method = 'PASSWORD' AND role <> 'admin'`,
    );
  }

  @Interval(HOUR)
  forgetExpired(): Promise<void> {
    const now = this.clock.now();
    return this.housekeeping.run('expired sign-ins', () =>
      this.db.query(SYSTEM, sql`DELETE FROM browser_sessions WHERE expires_at < ${now}`),
    );
  }
}
