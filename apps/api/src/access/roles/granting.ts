import type { Permission } from '@signalbox/contracts';
import { can, Problem, type Ctx } from '../../platform/index.ts';

const NAMED_IN_MESSAGE = 5;

/**
 * Keeps a caller from handing out, or taking over, more than they hold. `deed` finishes the
 * sentence "You cannot …". Signalbox itself, at set-up or single sign-on, is not bound.
 */
export function assertWithinOwn(ctx: Ctx, permissions: readonly Permission[], deed: string): void {
  if (ctx.principal.actor.type === 'SYSTEM') return;
  const lacking = permissions.filter((permission) => !can(ctx, permission));
  if (lacking.length === 0) return;

  const named = lacking.slice(0, NAMED_IN_MESSAGE).join(', ');
  const more =
    lacking.length > NAMED_IN_MESSAGE ? ` and ${lacking.length - NAMED_IN_MESSAGE} more` : '';
  throw new Problem(
    403,
    'BEYOND_OWN_PERMISSIONS',
    `You cannot ${deed}, because you do not hold ${named}${more}.`,
  );
}
