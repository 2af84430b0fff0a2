import { Injectable } from '@nestjs/common';
import type { Setup, User } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  Config,
  Database,
  DAY,
  HOUR,
  Problem,
  sha256,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { newToken } from '../tokens.ts';
import { BUILT_IN_ADMIN_ID, UserRow } from '../users/user.entity.ts';
import { LOCK_ADMINISTRATORS } from '../users/user.queries.ts';
import { UsersService } from '../users/users.service.ts';
import { SignInLimit } from './sign-in-limit.ts';

/** How an install gets its first administrator, or one back. There is no default password. */
@Injectable()
export class SetupService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly limit: SignInLimit,
    private readonly users: UsersService,
  ) {}

  async isNeeded(ctx: Ctx): Promise<boolean> {
    return !(await this.users.hasAdminWhoCanSignIn(ctx));
  }

  /** A token that creates the first administrator, unless there is one. */
  async issueFirstToken(): Promise<string | undefined> {
    return (await this.isNeeded(SYSTEM)) ? this.issue(SYSTEM, false, DAY) : undefined;
  }

  /** A token that makes any email address an administrator with a new password. */
  issueRecoveryToken(): Promise<string> {
    return this.db.transact(SYSTEM, (ctx) => {
      this.audit.record(ctx, 'recovery.issued', { id: 'recovery', name: 'Recovery link' });
      return this.issue(ctx, true, HOUR);
    });
  }

  complete({ token, email, name, password }: Setup): Promise<User> {
    return this.db.transact(SYSTEM, async (ctx) => {
      await this.redeem(ctx, token);
      await this.limit.clear(ctx);

      const admin = { email, name, password, role: 'admin', disabled: false } as const;
      const existing = await this.db.repository(ctx, UserRow).findOneBy({ email });
      return existing ? this.users.update(ctx, existing.id, admin) : this.users.create(ctx, admin);
    });
  }

  /** Gives SIGNALBOX_ADMIN_KEY a user, so that what it does has an actor like everything else. */
  async ensureAdminKeyUser(): Promise<void> {
    if (this.config.adminKey === undefined) return;

    await this.db.transact(SYSTEM, async (ctx) => {
      const created = await this.db.first(
        ctx,
        sql`INSERT INTO users (id, email, name, role, labels, disabled, created_at)
            VALUES (${BUILT_IN_ADMIN_ID}, 'admin-key@signalbox.invalid', 'Admin key', 'admin',
                    '{}', false, ${this.clock.now()})
            ON CONFLICT DO NOTHING RETURNING id`,
      );
      if (created) this.audit.created(ctx, 'user', await this.users.get(ctx, BUILT_IN_ADMIN_ID));
    });
  }

  private async issue(ctx: Ctx, recovery: boolean, validForMs: number): Promise<string> {
    const token = newToken();
    await this.db.query(
      ctx,
      sql`INSERT INTO setup_links (token_hash, recovery, expires_at)
          VALUES (${sha256(token)}, ${recovery}, ${this.clock.fromNow(validForMs)})`,
    );
    return token;
  }

  private async redeem(ctx: TxCtx, token: string): Promise<void> {
    await this.db.query(ctx, LOCK_ADMINISTRATORS);
    const link = await this.db.first<{ recovery: boolean }>(
      ctx,
      sql`SELECT recovery FROM setup_links
           WHERE token_hash = ${sha256(token)} AND expires_at > ${this.clock.now()}`,
    );
    if (!link || !(link.recovery || (await this.isNeeded(ctx)))) {
      throw new Problem(
        403,
        'INVALID_SETUP_LINK',
        'This link has been used or has expired. Run "signalbox admin reset" for a new one.',
      );
    }
    await this.db.query(ctx, sql`DELETE FROM setup_links`);
  }
}
