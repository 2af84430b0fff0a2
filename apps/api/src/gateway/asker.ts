import { standInFor, type Actor, type OutsideOrigin } from '@signalbox/contracts';
import type { Ctx } from '../platform/index.ts';

/** The agent that a caller's sessions and calls are recorded under: itself, or a person's stand-in. */
export function askerOf({ principal: { actor } }: Ctx, origin: OutsideOrigin): Actor {
  return actor.type === 'USER' ? { type: 'AGENT', ...standInFor(origin) } : actor;
}
