import { DEFAULT_GATE, type Approval } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeAsker, describeConsequence, describeRejection } from './wording.ts';

const workflow = { id: 'refunds', name: 'Refunds', runId: 'run' };
const byAgent = { agentId: 'support', agentName: 'Support', workflow };
const byWorkflow = { agentId: 'workflow:refunds', agentName: 'Refunds', workflow };

it('names the workflow beside an agent, but not beside itself', () => {
  expect(describeAsker({ ...byAgent, workflow: null })).toBe('Support');
  expect(describeAsker(byAgent)).toBe('Support in Refunds');
  expect(describeAsker(byWorkflow)).toBe('Refunds');
});

it('promises that a run carries on after a rejection only where an agent asked', () => {
  expect(describeRejection([byAgent])).toBe('Support is told this, and carries on.');
  expect(describeRejection([byWorkflow])).toBe('The run ends as rejected, with this reason.');
  expect(describeRejection([byAgent, byWorkflow])).toMatch(/carries on.*ends as rejected/);
});

const vote = { verdict: 'APPROVED', revision: 1 };
const deadline = '2026-01-01T12:00:00.000Z';

it.each([
  ['its last vote', { votes: [vote, vote] }, 'The workflow went on with a reviewer’s output.'],
  ['its deadline', { decidedAt: deadline }, 'The workflow went on with a reviewer’s output.'],
  ['a termination', {}, 'The run ended here.'],
])('says what became of a reviewer’s output after %s', (_, ending, expected) => {
  const cancelled = {
    ...byWorkflow,
    kind: 'TOOL_CALL',
    status: 'CANCELLED',
    gate: { ...DEFAULT_GATE, requiredApprovals: 2, timeoutAction: 'AUTO_APPROVE' },
    replacement: { output: 'Paid in cash' },
    revision: 1,
    votes: [vote],
    expiresAt: deadline,
    decidedAt: '2026-01-01T11:00:00.000Z',
    ...ending,
  } as Approval;

  expect(describeConsequence(cancelled)).toBe(`The tool did not run. ${expected}`);
});
