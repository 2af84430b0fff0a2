import { personalLabel, type Actor, type Me, type Permission } from '@signalbox/contracts';
import type { Transaction } from './database/transaction.ts';
import { forbidden } from './problem.ts';

/** Who is acting, and with what rights. */
export interface Principal {
  readonly actor: Actor;
  readonly email: string | null;
  readonly role: Me['role'];
  readonly permissions: readonly Permission[];
  readonly groupIds: readonly string[];
  readonly labels: readonly string[];
  readonly via: 'KEY' | 'COOKIE' | 'INTERNAL';
}

/** The first argument of every service method: the caller, and the transaction if there is one. */
export interface Ctx {
  readonly principal: Principal;
  readonly tx?: Transaction;
  /** The hash of a key that has yet to pass `RecentKeys.confirm`. Only with `confirmsKey`. */
  readonly unconfirmedKey?: string;
}

export interface TxCtx extends Ctx {
  readonly tx: Transaction;
}

export const SYSTEM_ACTOR: Actor = { type: 'SYSTEM', id: 'system', name: 'Signalbox' };

/** For jobs and housekeeping. It holds no permission, so it passes no check meant for people. */
export const SYSTEM: Ctx = {
  principal: {
    actor: SYSTEM_ACTOR,
    email: null,
    role: 'viewer',
    permissions: [],
    groupIds: [],
    labels: [],
    via: 'INTERNAL',
  },
};

export function can(ctx: Ctx, permission: Permission): boolean {
  return ctx.principal.permissions.includes(permission);
}

export function demand(ctx: Ctx, permission: Permission): void {
  if (!can(ctx, permission)) throw forbidden(`This needs the permission ${permission}.`);
}

/** The labels that the caller was given, and a person's own. */
export function labelsHeldBy(ctx: Ctx): readonly string[] {
  const userId = userIdOf(ctx);
  return userId === null ? ctx.principal.labels : [...ctx.principal.labels, personalLabel(userId)];
}

/** Labels come from the user and their groups. No role stands in for one. */
export function holdsAll(ctx: Ctx, labels: readonly string[]): boolean {
  return labels.every((label) => labelsHeldBy(ctx).includes(label));
}

/** The caller's id if the caller is a person, else null. */
export function userIdOf(ctx: Ctx): string | null {
  const { actor } = ctx.principal;
  return actor.type === 'USER' ? actor.id : null;
}
