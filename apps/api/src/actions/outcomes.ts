import type { PolicyDecision, ToolOutcome } from '@signalbox/contracts';
import type { ApprovalRow } from '../approvals/index.ts';
import type { OverRate, ToolResult } from '../tools/index.ts';

// The model reads these, so each says plainly whether anything ran.

function outcome(status: ToolOutcome, error: string): ToolResult {
  return { status, output: null, error, latencyMs: null };
}

export function refused(fault: string): ToolResult {
  return outcome('ERROR', `The tool was not run: ${fault}.`);
}

export function blocked(reason: string): ToolResult {
  return outcome(
    'BLOCKED',
    `The call was blocked. The tool was not run and nothing was changed. ${reason}`,
  );
}

export function overRate({ reason, retryAfterSeconds }: OverRate): ToolResult {
  return { ...blocked(reason), retryAfterSeconds };
}

/** The decision, turned into a block by something other than its rules. */
export function refusingDecision(
  decision: Pick<PolicyDecision, 'results' | 'revision'>,
  reason: string,
): PolicyDecision {
  const { results, revision } = decision;
  const unchanged = { modifiedInput: null, modifications: [] };
  return {
    action: 'BLOCK',
    reason,
    ruleName: null,
    severity: 'HIGH',
    results,
    ...unchanged,
    revision,
  };
}

export function notApproved({ status, reason }: ApprovalRow): ToolResult {
  if (status === 'EXPIRED') {
    return outcome(
      'REJECTED',
      'The request for approval expired unanswered. The tool was not run and nothing was changed.',
    );
  }
  const why = reason === null ? '' : ` Their reason: ${reason}`;
  return outcome(
    'REJECTED',
    `A reviewer rejected this call. The tool was not run and nothing was changed.${why}`,
  );
}

export function cancelled({ wasSent }: { wasSent: boolean }): ToolResult {
  return outcome(
    'CANCELLED',
    wasSent
      ? 'The session was terminated while the request was under way. It may have taken effect.'
      : 'The session was terminated. The tool was not run.',
  );
}

export const REPLACED: ToolResult = outcome(
  'CANCELLED',
  "A reviewer gave the step's output. The tool was not run and nothing was changed.",
);

export const ONLY_CHOSEN: ToolResult = outcome(
  'CANCELLED',
  'A check asked only which tool is chosen. The tool was not run and nothing was changed.',
);

export const INTERRUPTED: ToolResult = outcome(
  'UNKNOWN',
  'The server stopped while this call was under way, so its outcome is unknown. ' +
    'It may have taken effect, and it was not sent again. Check before repeating it.',
);
