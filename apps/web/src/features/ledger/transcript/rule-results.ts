import type { RuleAction, RuleResult } from '@signalbox/contracts';
import type { ToolCall } from './tool-calls.ts';

const VERBS: Record<RuleAction, string> = {
  ALLOW: 'allowed it',
  MODIFY: 'changed it',
  ESCALATE: 'asked for approval',
  BLOCK: 'blocked it',
  AUDIT: 'would have blocked it',
};

/** The name under which an agent's manifest stands among the rules. */
const MANIFEST = 'Manifest';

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
