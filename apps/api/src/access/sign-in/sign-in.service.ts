import { Injectable } from '@nestjs/common';
import type { ChangePassword, SignIn } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Database,
  forbidden,
  invalid,
  Problem,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Authenticator } from '../authenticator.ts';
import { SsoSettingsService } from '../sso/sso-settings.service.ts';
import { UserRow } from '../users/user.entity.ts';
import { UsersService } from '../users/users.service.ts';
import { BrowserSessions, type SignInMethod } from './browser-sessions.ts';
import { isPasswordOf } from './passwords.ts';
import { SignInLimit, type Attempt } from './sign-in-limit.ts';

export interface SignedIn {
  ctx: Ctx;
  cookie: string;
  method: SignInMethod;
}

@Injectable()
export class SignInService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly authenticator: Authenticator,
    private readonly browserSessions: BrowserSessions,
    private readonly limit: SignInLimit,
    private readonly sso: SsoSettingsService,
    private readonly users: UsersService,
  ) {}

  async signIn({ email, password }: SignIn, address: string): Promise<SignedIn> {
    const user = await this.check({ email, address }, password);
    if (!user) throw wrongCredentials();
    return this.admit(user.id, address, user.passwordHash);
  }

  /** Signs every other browser of the user out. */
  async changePassword(ctx: Ctx, input: ChangePassword, address: string): Promise<SignedIn> {
    const { email } = ctx.principal;
    if (email === null) throw forbidden('An agent has no password.');

    const user = await this.check({ email, address }, input.currentPassword);
    if (!user) throw invalid('currentPassword', 'This is not your current password');
    await this.users.update(ctx, user.id, { password: input.newPassword });
    return this.admit(user.id, address);
  }

  /** Signs in a user who has proved who they are. */
  async admit(userId: string, address: string, checkedHash?: string | null): Promise<SignedIn> {
    const asUser = await this.authenticator.actingAs(userId);
    return this.db.transact(asUser, async (ctx) => {
      if (checkedHash) await this.assertStillHas(ctx, userId, checkedHash);
      return this.begin(ctx, 'PASSWORD', address);
    });
  }

  /** Signs in a user for whom the provider of single sign-on has vouched. */
  async admitFromProvider(userId: string, address: string): Promise<SignedIn> {
    const asUser = await this.authenticator.actingAs(userId);
    return this.db.transact(asUser, (ctx) => this.begin(ctx, 'SSO', address));
  }

  private async begin(ctx: TxCtx, method: SignInMethod, address: string): Promise<SignedIn> {
    const { principal } = ctx;
    this.audit.record(ctx, 'user.signed_in', principal.actor, { address, method });
    const cookie = await this.browserSessions.begin(ctx, principal.actor.id, method);
    return { ctx: { principal }, cookie, method };
  }

  /** Checking a password takes a while, and a change meanwhile must shut the old one out. */
  private async assertStillHas(ctx: TxCtx, userId: string, passwordHash: string): Promise<void> {
    const user = await this.db.first(
      ctx,
      sql`SELECT id FROM users
           WHERE id = ${userId} AND password_hash = ${passwordHash} AND NOT disabled FOR SHARE`,
    );
    if (!user) throw wrongCredentials();
  }

  private async check(attempt: Attempt, password: string): Promise<UserRow | undefined> {
    await this.limit.charge(attempt);
    const user = await this.db
      .repository(SYSTEM, UserRow)
      .findOneBy({ email: attempt.email, disabled: false });

    const isRight = await isPasswordOf(password, user?.passwordHash ?? null);
    if (!user || !isRight) return undefined;
    await this.limit.refund(attempt);
    await this.assertMayUsePassword(user);
    return user;
  }

  /** Administrators always may, so that a provider which fails cannot lock everyone out. */
  private async assertMayUsePassword({ role }: UserRow): Promise<void> {
    const sso = await this.sso.offer(SYSTEM);
    if (!sso?.passwordsOff || role === 'admin') return;
    throw new Problem(403, 'PASSWORDS_OFF', `Passwords are turned off. Sign in with ${sso.name}.`);
  }
}

function wrongCredentials(): Problem {
  return new Problem(401, 'WRONG_CREDENTIALS', 'The email address or password is wrong.');
}
