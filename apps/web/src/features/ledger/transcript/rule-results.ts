import {
  MANIFEST_AS_RULE,
  type PolicyDecision,
  type RuleAction,
  type RuleResult,
  type Verdict,
} from '@signalbox/contracts';

const VERBS: Record<RuleAction, string> = {
  ALLOW: 'allowed it',
  MODIFY: 'changed it',
  ESCALATE: 'asked for approval',
  BLOCK: 'blocked it',
  AUDIT: 'would have blocked it',
};

const VERDICTS: Record<Verdict, string> = {
  ALLOW: 'Allowed',
  MODIFY: 'Allowed with changes',
  ESCALATE: 'Held for approval',
  BLOCK: 'Blocked',
};

export function describeVerdict(decision: PolicyDecision | undefined): string {
  if (!decision) return 'Not asked: the agent reported the call after making it';

  const { action, severity, results } = decision;
  if (results.length === 0)
    return action === 'ALLOW' ? 'Allowed: no rule objected' : VERDICTS[action];
  return action === 'ALLOW'
    ? VERDICTS.ALLOW
    : `${VERDICTS[action]}, ${severity.toLowerCase()} severity`;
}

/** What a rule did to a call and why, to follow the rule's name. */
export function describeResult(result: RuleResult): string {
  const { ruleName, action, reason, error } = result;
  if (error !== undefined) {
    return `${isBlocking(result) ? 'blocked it, because it ' : ''}could not be evaluated: ${error}`;
  }
  // A rule that was given no reason gets one that only repeats its name and action.
  const hasReason = reason && !reason.startsWith(`The rule "${ruleName}"`);
  return VERBS[action] + (hasReason ? `: ${reason}` : '.');
}

export function isBlocking({ action, passed, error }: RuleResult): boolean {
  return error === undefined ? action === 'BLOCK' && !passed : action !== 'AUDIT';
}

/** An audit rule objected to a call that no other rule blocked. */
export function wouldBeBlocked(decision: PolicyDecision | undefined): boolean {
  if (!decision || decision.action === 'BLOCK') return false;
  return decision.results.some(
    ({ action, passed, error }) => action === 'AUDIT' && !passed && error === undefined,
  );
}

export function isManifest({ ruleName }: RuleResult): boolean {
  return ruleName === MANIFEST_AS_RULE;
}
