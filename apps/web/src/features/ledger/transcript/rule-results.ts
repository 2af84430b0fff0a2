import type { PolicyDecision, RuleAction, RuleResult, Verdict } from '@signalbox/contracts';
import type { ToolCall } from './tool-calls.ts';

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

/** The name under which an agent's manifest stands among the rules. */
const MANIFEST = 'Manifest';

export function describeVerdict(decision: PolicyDecision | undefined): string {
  if (!decision) return 'Not asked: the agent reported the call after making it';

  const { action, severity, results } = decision;
  if (results.length === 0)
    return action === 'ALLOW' ? 'Allowed: no rule objected' : VERDICTS[action];
  return action === 'ALLOW'
    ? VERDICTS.ALLOW
    : `${VERDICTS[action]}, ${severity.toLowerCase()} severity`;
}

/** What a rule did to a call, to follow the rule's name. */
export function describeResult({ action, error }: RuleResult): string {
  if (error === undefined) return VERBS[action];
  return action === 'AUDIT' ? 'could not be evaluated' : 'could not be evaluated, which blocks';
}

/** An audit rule objected to a call that no other rule blocked. */
export function wouldBeBlocked({ requested }: ToolCall): boolean {
  const { decision } = requested.data;
  if (!decision || decision.action === 'BLOCK') return false;
  return decision.results.some(
    ({ action, passed, error }) => action === 'AUDIT' && !passed && error === undefined,
  );
}

export function isManifest({ ruleName }: RuleResult): boolean {
  return ruleName === MANIFEST;
}
