import type { User } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { BUILT_IN_ADMIN_ID, type UserRow } from './user.entity.ts';

export type UserWithGroups = UserRow & { groupIds: string[] };

export const USER_COLUMNS: Sql = sql`
  users.*,
  ARRAY(SELECT group_id FROM group_members WHERE user_id = users.id ORDER BY 1) AS group_ids`;

/** The built-in role by its name, since no other is sure to keep every permission. */
const ACTIVE_ADMIN = sql`role = 'admin' AND NOT disabled`;

export const ADMIN_WITH_PASSWORD: Sql = sql`(${ACTIVE_ADMIN} AND password_hash IS NOT NULL)`;

export const ADMIN_AT_PROVIDER: Sql = sql`
  (${ACTIVE_ADMIN} AND sso_subject IS NOT NULL AND (SELECT enabled FROM sso_settings))`;

/** Changes to who is an administrator take turns, so two cannot demote each other at once. */
export const LOCK_ADMINISTRATORS: Sql = sql`
  SELECT pg_advisory_xact_lock(hashtext('signalbox administrators'))`;

export function toUser(row: UserWithGroups): User {
  return {
    id: row.id,
    email: row.email,
    name: row.name,
    role: row.role,
    groupIds: row.groupIds,
    labels: row.labels,
    disabled: row.disabled,
    slackId: row.slackId,
    hasPassword: row.passwordHash !== null,
    hasSsoLink: row.ssoSubject !== null,
    builtIn: row.id === BUILT_IN_ADMIN_ID,
    createdAt: row.createdAt.toISOString(),
  };
}
