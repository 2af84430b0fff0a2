import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { CreateUser, List, ListQuery, UpdateUser, User, UserName } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  alreadyExists,
  Audit,
  can,
  Clock,
  Config,
  conflict,
  Database,
  definedFields,
  explainingConstraints,
  invalid,
  listPage,
  notFound,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { assertWithinOwn } from '../roles/granting.ts';
import { RolesService } from '../roles/roles.service.ts';
import { BrowserSessions } from '../sign-in/browser-sessions.ts';
import { hashPassword } from '../sign-in/passwords.ts';
import { UserRow } from './user.entity.ts';
import {
  ADMIN_AT_PROVIDER,
  ADMIN_WITH_PASSWORD,
  LOCK_ADMINISTRATORS,
  toUser,
  USER_COLUMNS,
  type UserWithGroups,
} from './user.queries.ts';

const LAST_ADMIN = 'This is the last administrator with a password. Appoint another one first.';

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly browserSessions: BrowserSessions,
    private readonly roles: RolesService,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<User>> {
    return listPage(this.db, ctx, query, {
      select: USER_COLUMNS,
      from: sql`users`,
      orderBy: ['lower(name)', 'id'],
      toItem: toUser,
    });
  }

  /** Everyone for those who read all sessions, else the caller and those in their groups. */
  listNames(ctx: Ctx, query: ListQuery): Promise<List<UserName>> {
    const colleagues = sql`
      id = ${userIdOf(ctx)} OR
      id IN (SELECT user_id FROM group_members WHERE group_id = ANY(${ctx.principal.groupIds}))`;
    return listPage(this.db, ctx, query, {
      from: sql`users`,
      where: [can(ctx, 'sessions:read:all') ? undefined : colleagues],
      orderBy: ['lower(name)', 'id'],
      toItem: ({ id, name }: UserRow) => ({ id, name }),
    });
  }

  async get(ctx: Ctx, id: string): Promise<User> {
    const row = await this.db.first<UserWithGroups>(
      ctx,
      sql`SELECT ${USER_COLUMNS} FROM users WHERE id = ${id}`,
    );
    if (!row) throw notFound('user', id);
    return toUser(row);
  }

  async create(outer: Ctx, input: CreateUser): Promise<User> {
    const passwordHash = input.password === undefined ? null : await hashPassword(input.password);

    return this.db.transact(outer, async (ctx) => {
      const row: UserRow = {
        id: randomUUID(),
        email: input.email,
        name: input.name,
        role: await this.grantable(ctx, input.role),
        labels: input.labels ?? [],
        disabled: input.disabled ?? false,
        passwordHash,
        slackId: input.slackId ?? null,
        ssoIssuer: null,
        ssoSubject: null,
        createdAt: this.clock.now(),
      };
      await explaining(this.db.insert(ctx, UserRow, row));
      await this.setGroups(ctx, row.id, input.groupIds ?? []);

      const user = await this.get(ctx, row.id);
      this.audit.created(ctx, 'user', user);
      return user;
    });
  }

  async update(outer: Ctx, id: string, input: UpdateUser): Promise<User> {
    const { password, groupIds, ...fields } = input;
    const passwordHash = password === undefined ? undefined : await hashPassword(password);

    return this.db.transact(outer, async (ctx) => {
      await this.db.query(ctx, LOCK_ADMINISTRATORS);
      const before = await this.get(ctx, id);
      await this.roles.assertWithinOwnOf(ctx, id, 'change this user');

      const role = input.role && (await this.grantable(ctx, input.role));
      const changes = { id, ...definedFields({ ...fields, role, passwordHash }) };
      await explaining(this.db.update(ctx, UserRow, changes));
      if (groupIds) await this.setGroups(ctx, id, groupIds);
      if (passwordHash || input.disabled) await this.browserSessions.endAllOf(ctx, id);

      const after = await this.get(ctx, id);
      if (before.builtIn) assertStillBuiltIn(after);
      else if (!isActiveAdmin(after) && (await this.isLastAdmin(ctx, before)))
        throw conflict('LAST_ADMIN', LAST_ADMIN);

      const unseen = passwordHash ? { passwordChanged: true } : {};
      this.audit.updated(ctx, 'user', { before, after, unseen });
      return after;
    });
  }

  async hasAdminWhoCanSignIn(ctx: Ctx): Promise<boolean> {
    const admin = await this.db.first(
      ctx,
      sql`SELECT id FROM users WHERE ${ADMIN_WITH_PASSWORD} OR ${ADMIN_AT_PROVIDER} LIMIT 1`,
    );
    return admin !== undefined;
  }

  /** Only a password or the admin key counts as a way in, since a provider can fail. */
  async isLastAdmin(ctx: TxCtx, user: User): Promise<boolean> {
    if (!isActiveAdmin(user) || this.config.adminKey !== undefined) return false;
    const another = await this.db.first(
      ctx,
      sql`SELECT id FROM users WHERE ${ADMIN_WITH_PASSWORD} AND id <> ${user.id} LIMIT 1`,
    );
    return another === undefined;
  }

  /** The role's name as it is stored, if the caller may give it. */
  private async grantable(ctx: TxCtx, name: string): Promise<string> {
    const role = await this.roles.named(ctx, name, 'role');
    assertWithinOwn(ctx, role.permissions, `give the role "${role.name}"`);
    return role.name;
  }

  private async setGroups(ctx: TxCtx, userId: string, groupIds: string[]): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM group_members WHERE user_id = ${userId}`);
    await explaining(
      this.db.query(
        ctx,
        sql`INSERT INTO group_members (user_id, group_id)
            SELECT ${userId}, unnest(${groupIds}::uuid[])`,
      ),
    );
  }
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    users_email_unique: alreadyExists('email', 'A user with this email address already exists.'),
    users_slack_id_unique: alreadyExists('slackId', 'Another user has this Slack id.'),
    group_members_group: invalid('groupIds', 'One of these groups does not exist'),
  });
}

function isActiveAdmin(user: User): boolean {
  return user.role === 'admin' && !user.disabled;
}

function assertStillBuiltIn(user: User): void {
  if (isActiveAdmin(user) && !user.hasPassword) return;
  throw conflict(
    'BUILT_IN_USER',
    'This user stands for SIGNALBOX_ADMIN_KEY: it stays an administrator and has no password. ' +
      'Unset that variable to turn its key off.',
  );
}
