import { DEFAULT_GATE, type Gate } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeGate } from './describe-gate.ts';
import { toGate, toGateValues } from './gate-values.ts';

const strict: Gate = {
  ...DEFAULT_GATE,
  reviewerGroupId: 'Support',
  requiredApprovals: 2,
  excludeRequester: true,
  allowModify: false,
  timeoutAction: 'ESCALATE',
  timeoutSeconds: 5400,
  escalationGroupId: 'Finance',
  escalationTimeoutSeconds: 86_400,
};

it('reads a gate back in words', () => {
  expect(describeGate(DEFAULT_GATE, String)).toBe(
    "One reviewer must approve. Reviewers may edit the arguments. A request waits until someone decides, or an outside agent's for a day.",
  );
  expect(describeGate(strict, String)).toBe(
    '2 different reviewers from Support, not counting whoever asked, must approve, and one rejection is final. ' +
      'Reviewers cannot edit the arguments. ' +
      'If it is not decided within 90 minutes, a request is escalated to Finance, and expires 1 day later.',
  );
});

it('speaks of data at a step, which makes no call', () => {
  expect(describeGate(DEFAULT_GATE, String, 'STEP')).toContain('Reviewers may edit the data.');
});

it('passes a gate through the form unchanged', () => {
  expect(toGate(toGateValues(strict))).toEqual(strict);
  expect(toGate(toGateValues(null))).toEqual(DEFAULT_GATE);
});

it('drops the settings that another timeout action hides', () => {
  const values = toGateValues(strict);
  const noEscalation = { escalationGroupId: null, escalationTimeoutSeconds: null };

  expect(toGate({ ...values, timeoutAction: 'AUTO_REJECT' })).toMatchObject({
    ...noEscalation,
    timeoutSeconds: 5400,
  });
  expect(toGate({ ...values, timeoutAction: '' })).toMatchObject({
    ...noEscalation,
    timeoutSeconds: null,
  });
});
