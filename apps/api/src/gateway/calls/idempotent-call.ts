import type { GatewayCall } from '@signalbox/contracts';
import { hashJson, type Ctx } from '../../platform/index.ts';

/** An `Idempotency-Key` stands in for whichever of the ids that make a retry the caller left out. */
export function asRetryOf(ctx: Ctx, call: GatewayCall, key: string | undefined): GatewayCall {
  if (key === undefined) return call;
  const id = hashJson([ctx.principal.actor.id, key]).slice(0, 32);
  return {
    ...call,
    callId: call.callId ?? id,
    sessionId: call.sessionId ?? (call.approvalId ? undefined : id),
  };
}
