import type { PolicyDecision, RuleResult } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeResult, wouldBeBlocked } from './rule-results.ts';

function fired(result: Partial<RuleResult>): RuleResult {
  return { ruleId: 'r', ruleName: 'Cap', version: 1, action: 'BLOCK', passed: false, ...result };
}

it.each<[Partial<RuleResult>, string]>([
  [{ reason: 'Too large' }, 'blocked it: Too large'],
  [{ action: 'AUDIT', reason: 'Too large' }, 'would have blocked it: Too large'],
  [{ action: 'MODIFY', reason: 'The rule "Cap" changed this call.' }, 'changed it.'],
  [{ action: 'ALLOW', error: 'No key' }, 'blocked it, because it could not be evaluated: No key'],
  [{ action: 'AUDIT', error: 'No key' }, 'could not be evaluated: No key'],
])('describes %j', (result, expected) => {
  expect(describeResult(fired(result))).toBe(expected);
});

it('flags an audit rule’s objection only on a call that was let through', () => {
  const results = [fired({ action: 'AUDIT' })];

  expect(wouldBeBlocked({ action: 'ALLOW', results } as PolicyDecision)).toBe(true);
  expect(wouldBeBlocked({ action: 'BLOCK', results } as PolicyDecision)).toBe(false);
});
