import { DEFAULT_GATE, type Rule } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { findRuleChanges } from './rule-changes.ts';

const FIRST: Rule = {
  id: 'r1',
  name: 'Refunds',
  tools: ['refund'],
  when: null,
  action: 'ESCALATE',
  severity: 'MEDIUM',
  reason: null,
  gate: DEFAULT_GATE,
  changes: [],
  enabled: true,
  version: 1,
  revision: 4,
  createdAt: '2026-03-01T00:00:00.000Z',
  updatedAt: '2026-03-01T00:00:00.000Z',
  updatedBy: 'Admin',
};

it('names what was edited, and not the bookkeeping of the new version', () => {
  const second: Rule = {
    ...FIRST,
    when: 'input.amount > 5',
    gate: { ...DEFAULT_GATE, reviewerGroupId: 'g1' },
    enabled: false,
    version: 2,
    revision: 9,
    updatedAt: '2026-03-02T00:00:00.000Z',
  };

  expect(findRuleChanges(FIRST, second, [{ value: 'g1', label: 'Finance' }])).toEqual([
    { labels: ['State'], before: 'On', after: 'Off' },
    { labels: ['Condition'], before: 'Always', after: 'input.amount > 5' },
    { labels: ['Approval', 'Reviewers'], before: undefined, after: 'Finance' },
  ]);
});
