import type { GatewayCall, OutsideOrigin } from '@signalbox/contracts';
import type { Runner } from '../../actions/index.ts';
import type { BuiltInTool } from '../../tools/index.ts';

/** How a call came in, if not by the gateway's own routes. */
export interface Entrance {
  /** Of the session, if the call opens it. */
  origin: OutsideOrigin;
  /** A tool of the entrance's own, which has checked that the caller may use it. */
  offered?: BuiltInTool;
  /** Keeps the call among the `AwaitedCalls`: always, or only if it is held for approval. */
  awaited?: 'ALWAYS' | 'IF_HELD';
  /** The session gathers unrelated work, so a repeat is a loop only if `maxRepeats` is set. */
  isShared?: boolean;
  /** Throws `SessionOverError` rather than open the session, or use one that has ended. */
  onlyIfLive?: boolean;
}

/** Nothing has been recorded. */
export class SessionOverError extends Error {}

export interface CallRequest extends Entrance {
  call: GatewayCall;
  runBy: Runner;
}
