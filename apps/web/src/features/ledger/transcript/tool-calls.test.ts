import { expect, it } from 'vitest';
import { approvalSteps } from './approval-steps.ts';
import { sampleEvents, type Sketch } from './sample-events.ts';
import { argumentsOf, collectToolCalls, explainOutcome, stateOf } from './tool-calls.ts';

const actionId = 'refund';
const held: Sketch = [1, 'approval.requested', { actionId }];
const started: Sketch = [3, 'tool.started', { actionId }];

function callAfter(...sketches: Sketch[]) {
  const events = sampleEvents([0, 'tool.requested', { actionId }], ...sketches);
  return collectToolCalls(events).get(actionId)!;
}

it('follows a gated call from request to result', () => {
  const steps: Sketch[] = [
    held,
    [2, 'approval.decided', { actionId, status: 'APPROVED' }],
    started,
    [4, 'tool.finished', { actionId, status: 'SUCCESS' }],
  ];
  const states = steps.map((_, index) => stateOf(callAfter(...steps.slice(0, index + 1))));

  expect(states).toEqual(['WAITING', 'REQUESTED', 'RUNNING', 'SUCCESS']);
});

it('says that a rejected call did not run, whatever the model says next', () => {
  const call = callAfter(
    held,
    [2, 'approval.decided', { actionId, status: 'REJECTED', reason: 'Too large' }],
    [3, 'message.assistant', { text: 'The refund was issued.' }],
  );

  expect(stateOf(call)).toBe('REJECTED');
  expect(explainOutcome(call)).toBe('The tool did not run. Rejected by Support lead: Too large');
});

it('tells a call cancelled in flight from one that was never sent', () => {
  const cancelled: Sketch = [4, 'tool.finished', { actionId, status: 'CANCELLED' }];

  expect(explainOutcome(callAfter(held, cancelled))).toBe('The tool did not run.');
  expect(explainOutcome(callAfter(started, cancelled))).toContain('may still have taken effect');
});

it('keeps calls apart when the provider reuses its call id', () => {
  const calls = collectToolCalls(
    sampleEvents(
      [0, 'tool.requested', { actionId: 'one', callId: 'call_0' }],
      [0, 'tool.requested', { actionId: 'two', callId: 'call_0' }],
      [1, 'tool.finished', { actionId: 'two', status: 'ERROR' }],
    ),
  );

  expect([...calls.values()].map(stateOf)).toEqual(['REQUESTED', 'ERROR']);
});

it('tells how a request was passed on, voted on and edited', () => {
  const call = callAfter(
    held,
    [2, 'approval.escalated', { actionId, groupName: 'Finance' }],
    [3, 'approval.reassigned', { actionId, groupName: null, note: 'Holidays' }],
    [4, 'approval.voted', { actionId, votes: 1, required: 2 }],
    [5, 'approval.edited', { actionId, arguments: { amount: 50 }, voidedVotes: 1 }],
    [6, 'approval.edited', { actionId, arguments: { amount: 40 }, voidedVotes: 0 }],
  );

  expect(stateOf(call)).toBe('WAITING');
  expect(argumentsOf(call)).toEqual({ amount: 40 });
  expect(approvalSteps(call.events).map(({ text }) => text)).toEqual([
    'Not decided in time, and escalated to Finance.',
    'Support lead reassigned it to any reviewer: Holidays',
    'Support lead approved, 1 of 2.',
    'Support lead edited the arguments, which voided 1 vote.',
    'Support lead edited the arguments.',
  ]);
});

it('never shows a call as running that its outside agent runs', () => {
  const events = sampleEvents(
    [0, 'session.opened', { origin: 'GATEWAY' }],
    [0, 'tool.requested', { actionId }],
    held,
    [2, 'approval.decided', { actionId, status: 'APPROVED' }],
    started,
  );
  const stateAfter = (count: number) =>
    stateOf(collectToolCalls(events.slice(0, count)).get(actionId)!);

  expect([2, 3, 4].map(stateAfter)).toEqual(['ALLOWED', 'WAITING', 'APPROVED']);
  events[4]!.actor.type = 'AGENT';
  expect(stateAfter(5)).toBe('ALLOWED');
  events[4]!.actor.type = 'SYSTEM';
  expect(stateAfter(5)).toBe('RUNNING');
});

it('waits again when a second group must approve', () => {
  const call = callAfter(held, [2, 'approval.decided', { actionId, status: 'APPROVED' }], held);

  expect(stateOf(call)).toBe('WAITING');
  expect(approvalSteps(call.events)).toMatchObject([
    { text: 'Approved by Support lead, and then held for another approval.' },
  ]);
});

it.each([
  ['APPROVED', 'Approved automatically at its deadline.'],
  ['EXPIRED', 'The tool did not run. The request expired.'],
] as const)('credits nobody with a request that a timeout left %s', (status, expected) => {
  const call = callAfter(held, [2, 'approval.decided', { actionId, status }]);
  call.decided!.actor = { type: 'SYSTEM', id: 'system', name: 'Signalbox' };

  expect(explainOutcome(call)).toBe(expected);
});
