import type { GatewayAnswer } from '../wire.ts';

export interface GuardResult<Input = Record<string, unknown>> extends GatewayAnswer {
  /** True for ALLOW and MODIFY. */
  allowed: boolean;
  /** What to run if it is allowed: the input with any changes by a rule or a reviewer. */
  input: Input;
  tool: string;
  callId: string;
  /** The names of the rules that fired, also of those that only audit. */
  rulesTriggered: string[];
  /** The time that `guard` took, with any wait for a reviewer. */
  latencyMs: number;
  /** Set if the SDK decided, because no decision came from the server. */
  failure: 'UNREACHABLE' | 'REFUSED' | 'INVALID_INPUT' | 'APPROVAL_TIMEOUT' | null;
}

export type Decision = GatewayAnswer & Partial<Pick<GuardResult, 'failure'>>;

/** A guarded tool did not run. */
export class BlockedError extends Error {
  override readonly name: string = 'BlockedError';
  readonly result: GuardResult<unknown>;

  constructor(result: GuardResult<unknown>) {
    super(`${result.tool} did not run. ${explain(result)}`);
    this.result = result;
  }
}

/** A guarded tool did not run, but can be resumed once a reviewer has approved the call. */
export class ApprovalPendingError extends BlockedError {
  override readonly name = 'ApprovalPendingError';
  readonly approvalId: string;

  constructor(result: GuardResult<unknown>, approvalId: string) {
    super(result);
    this.approvalId = approvalId;
  }
}

/** A BLOCK that did not come from the server, with whatever is known from its last answer. */
export function blocked(reason: string, known: Partial<Decision>): Decision {
  return {
    ruleName: null,
    severity: 'HIGH',
    results: [],
    revision: 0,
    approvalId: null,
    sessionId: null,
    actionId: null,
    stopped: false,
    ...known,
    action: 'BLOCK',
    reason,
    modifiedInput: null,
    modifications: [],
  };
}

function explain({ action, reason, approvalId }: GuardResult<unknown>): string {
  return action === 'ESCALATE'
    ? `It waits for a reviewer's approval (${approvalId}). ${reason}`.trim()
    : `It was blocked${reason ? `: ${reason}` : '.'}`;
}
