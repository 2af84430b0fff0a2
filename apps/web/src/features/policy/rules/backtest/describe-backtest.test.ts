import type { RuleAction } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeBacktest } from './describe-backtest.ts';

it.each<[RuleAction, matched: number, errors: number, string]>([
  ['ESCALATE', 0, 0, 'The rule would not have fired.'],
  ['ESCALATE', 3, 0, 'It would have held 3 calls.'],
  ['ESCALATE', 3, 1, 'It would have held 2 calls and blocked 1 call.'],
  ['MODIFY', 2, 2, 'It would have blocked 2 calls.'],
  ['BLOCK', 3, 1, 'It would have blocked 3 calls.'],
  ['AUDIT', 3, 1, 'It would have marked 3 calls.'],
])('words %s with %d matches, of which %d failed', (action, matched, errors, sentence) => {
  expect(describeBacktest(action, { total: 9, applicable: 5, matched, errors })).toBe(sentence);
});
