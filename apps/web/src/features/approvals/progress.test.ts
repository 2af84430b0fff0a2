import { DEFAULT_GATE, type TimeoutAction, type Vote } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { countApprovals, describeDeadline } from './progress.ts';

it('counts only approvals of the current arguments', () => {
  const votes = [
    { verdict: 'APPROVED', revision: 0 },
    { verdict: 'APPROVED', revision: 1 },
    { verdict: 'REJECTED', revision: 1 },
  ] as Vote[];

  expect(countApprovals({ votes, revision: 1 })).toBe(1);
});

it.each<[TimeoutAction, string | null, number, string]>([
  ['ESCALATE', null, 90_000, 'Escalates in 1m 30s'],
  ['ESCALATE', '2026-01-01T00:00:00Z', 90_000, 'Expires in 1m 30s'],
  ['AUTO_APPROVE', null, 200, 'Auto-approves in 1s'],
  ['AUTO_REJECT', null, -500, 'Expires now'],
])('says what %s does at the deadline', (timeoutAction, escalatedAt, msLeft, expected) => {
  const gate = { ...DEFAULT_GATE, timeoutAction };
  expect(describeDeadline({ gate, escalatedAt }, msLeft)).toBe(expected);
});
