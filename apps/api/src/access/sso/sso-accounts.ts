import { Injectable } from '@nestjs/common';
import type { SsoSettings, User } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Audit, Database, SYSTEM, type Ctx, type TxCtx } from '../../platform/index.ts';
import { ApiKeysService } from '../keys/api-keys.service.ts';
import { RolesService } from '../roles/roles.service.ts';
import { BrowserSessions } from '../sign-in/browser-sessions.ts';
import {
  LOCK_ADMINISTRATORS,
  toUser,
  USER_COLUMNS,
  type UserWithGroups,
} from '../users/user.queries.ts';
import { UsersService } from '../users/users.service.ts';
import type { Identity } from './identity.ts';
import { placementOf } from './mapping.ts';
import { refused } from './refusals.ts';

/** Finds or makes the user behind a provider's identity, and keeps that user in step with it. */
@Injectable()
export class SsoAccounts {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly browserSessions: BrowserSessions,
    private readonly keys: ApiKeysService,
    private readonly roles: RolesService,
    private readonly users: UsersService,
  ) {}

  async userFor(identity: Identity, settings: SsoSettings): Promise<User> {
    assertInDomains(identity, settings.emailDomains);

    const user = await this.db.transact(SYSTEM, async (ctx) => {
      // It also makes two first sign-ins of one person take turns.
      await this.db.query(ctx, LOCK_ADMINISTRATORS);
      const { issuer, subject, email } = identity;
      const linked = await this.find(ctx, sql`sso_issuer = ${issuer} AND sso_subject = ${subject}`);
      if (linked) return this.follow(ctx, toUser(linked), identity, settings);

      const namesake = await this.find(ctx, sql`email = ${email}`);
      if (namesake) return this.adopt(ctx, namesake, identity, settings);
      return this.create(ctx, identity, settings);
    });
    // After the commit, so that what the provider took away stays away.
    if (user) return user;
    throw refused(
      `${identity.email} has not been given access to Signalbox. Ask an administrator for it.`,
    );
  }

  /** For an address that has passed to another person, or to a new account at the provider. */
  unlink(outer: Ctx, userId: string): Promise<User> {
    return this.db.transact(outer, async (ctx) => {
      await this.db.query(ctx, LOCK_ADMINISTRATORS);
      const user = await this.users.get(ctx, userId);
      await this.roles.assertWithinOwnOf(ctx, userId, 'change this user');
      if (!user.hasSsoLink) return user;

      await this.db.query(
        ctx,
        sql`UPDATE users SET sso_issuer = NULL, sso_subject = NULL WHERE id = ${userId}`,
      );
      await this.browserSessions.endAllOf(ctx, userId);
      this.audit.record(ctx, 'user.unlinked', user);
      return this.users.get(ctx, userId);
    });
  }

  private async create(
    ctx: TxCtx,
    identity: Identity,
    settings: SsoSettings,
  ): Promise<User | undefined> {
    const { email, name = email } = identity;
    if (identity.emailVerified === false)
      throw refused(`The provider has not verified ${email}. Verify it there, and try again.`);
    const { role, groupIds } = placementOf(identity.groups, settings);
    if (role === null) return undefined;

    const user = await this.users.create(ctx, { email, name, role, groupIds });
    await this.link(ctx, user, identity);
    return user;
  }

  private async adopt(
    ctx: TxCtx,
    row: UserWithGroups,
    identity: Identity,
    settings: SsoSettings,
  ): Promise<User | undefined> {
    const before = toUser(row);
    if (identity.emailVerified !== true) {
      throw refused(
        `${identity.email} already has an account, and the provider has not verified that the address is yours.`,
      );
    }
    if (before.builtIn || row.ssoIssuer === identity.issuer) {
      throw refused(
        `The account of ${identity.email} belongs to another identity. An administrator can unlink it.`,
      );
    }

    await this.link(ctx, before, identity);
    const after = await this.follow(ctx, before, identity, settings);
    if (after && (await this.hasGained(ctx, before, after))) await this.dropCredentials(ctx, after);
    return after;
  }

  /** Gives undefined for a user whom the provider no longer gives a role. */
  private async follow(
    ctx: TxCtx,
    user: User,
    identity: Identity,
    settings: SsoSettings,
  ): Promise<User | undefined> {
    if (user.disabled) throw refused('Your account is disabled. An administrator can enable it.');

    const { role, groupIds } = placementOf(identity.groups, settings, user);
    const keepsRole = role === null || (await this.users.isLastAdmin(ctx, user));
    const mayMove =
      identity.emailVerified && !(await this.find(ctx, sql`email = ${identity.email}`));
    const updated = await this.users.update(ctx, user.id, {
      name: identity.name,
      email: mayMove ? identity.email : undefined,
      role: keepsRole ? undefined : role,
      groupIds,
    });
    if (role !== null) return updated;

    await this.browserSessions.endAllOf(ctx, user.id);
    this.audit.record(ctx, 'user.turned_away', user);
    return undefined;
  }

  private async link(ctx: TxCtx, user: User, { issuer, subject }: Identity): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE users SET sso_issuer = ${issuer}, sso_subject = ${subject} WHERE id = ${user.id}`,
    );
    this.audit.record(ctx, 'user.linked', user, { issuer, subject });
  }

  private async hasGained(ctx: TxCtx, before: User, after: User): Promise<boolean> {
    const had = await this.roles.named(ctx, before.role, 'role');
    const has = await this.roles.named(ctx, after.role, 'role');
    return has.permissions.some((permission) => !had.permissions.includes(permission));
  }

  /** A lesser user manager may have made the account under this address, to inherit its rights. */
  private async dropCredentials(ctx: TxCtx, user: User): Promise<void> {
    await this.db.query(ctx, sql`UPDATE users SET password_hash = NULL WHERE id = ${user.id}`);
    await this.browserSessions.endAllOf(ctx, user.id);
    await this.keys.revokeAllOfUser(ctx, user.id);
    this.audit.updated(ctx, 'user', { before: user, after: await this.users.get(ctx, user.id) });
  }

  private find(ctx: Ctx, condition: Sql): Promise<UserWithGroups | undefined> {
    return this.db.first(ctx, sql`SELECT ${USER_COLUMNS} FROM users WHERE ${condition}`);
  }
}

function assertInDomains({ email, emailVerified }: Identity, domains: string[]): void {
  if (domains.length === 0) return;
  if (emailVerified && domains.some((domain) => email.endsWith(`@${domain}`))) return;
  throw refused(`${email} is not a verified address in a domain that may sign in here.`);
}
