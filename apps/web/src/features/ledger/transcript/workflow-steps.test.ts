import type { SessionEvent, StepType } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { lookOf } from '../timeline/row-look.ts';
import { approvalSteps } from './approval-steps.ts';
import { draftEntry, toConversation } from './conversation-entries.ts';
import { sampleEvents, type Sketch } from './sample-events.ts';
import { toTimeline } from './timeline-rows.ts';
import { collectToolCalls } from './tool-calls.ts';
import { collectSteps, hasReviewersOutput, outputOf, stateOfStep } from './workflow-steps.ts';

const nested = { runId: 'draft', parentRunId: 'run' };

function begin(at: number, stepRunId: string, type: StepType): Sketch {
  return [at, 'step.started', { stepRunId, type, name: stepRunId }];
}

function complete(at: number, stepRunId: string): Sketch {
  return [at, 'step.finished', { stepRunId, status: 'COMPLETED', output: null }];
}

const agentAtWork: Sketch[] = [
  [0, 'run.started', { runId: 'run' }],
  [0, 'message.user', { runId: 'run' }],
  begin(10, 'draft', 'AGENT'),
  [10, 'run.started', nested],
  [10, 'message.user', { runId: 'draft' }],
];

const atGate: Sketch[] = [
  ...agentAtWork,
  [20, 'message.assistant', { runId: 'draft' }],
  [20, 'tool.requested', { actionId: 'search' }],
  [30, 'tool.finished', { actionId: 'search', status: 'SUCCESS' }],
  [40, 'run.finished', { ...nested, status: 'COMPLETED' }],
  complete(40, 'draft'),
  begin(50, 'review', 'APPROVAL'),
  [50, 'approval.requested', { actionId: 'review' }],
];

const atHeldCall: Sketch[] = [
  ...atGate,
  [80, 'approval.decided', { actionId: 'review', status: 'APPROVED' }],
  complete(80, 'review'),
  begin(90, 'pay', 'TOOL'),
  [90, 'tool.requested', { runId: 'run', actionId: 'refund' }],
  [90, 'approval.requested', { actionId: 'refund' }],
];

function stepsOf(events: SessionEvent[]) {
  return [...collectSteps(events, collectToolCalls(events)).values()];
}

describe('a step', () => {
  it('waits while it, or a call in it, is held', () => {
    const statesAfter = (sketches: Sketch[]) => stepsOf(sampleEvents(...sketches)).map(stateOfStep);

    expect(statesAfter(agentAtWork)).toEqual(['RUNNING']);
    expect(statesAfter(atGate)).toEqual(['COMPLETED', 'WAITING']);
    expect(statesAfter(atHeldCall)).toEqual(['COMPLETED', 'COMPLETED', 'WAITING']);
  });

  it('tells an output of null from none', () => {
    expect(stepsOf(sampleEvents(...atGate)).map(outputOf)).toEqual([null, undefined]);
  });

  it('names the agent that speaks in it', () => {
    const events = sampleEvents(...agentAtWork);
    events.at(-1)!.actor = { type: 'AGENT', id: 'writer', name: 'Writer' };

    expect(stepsOf(events)).toMatchObject([{ agentName: 'Writer' }]);
  });

  it('has data to edit, where a call has arguments', () => {
    const events = sampleEvents(...atGate, [60, 'approval.edited', { actionId: 'review' }]);

    expect(approvalSteps(stepsOf(events)[1]!.events)).toMatchObject([
      { text: 'Support lead edited the data.' },
    ]);
  });

  it('credits a reviewer with an output given in place of its call', () => {
    const events = sampleEvents(
      ...atHeldCall,
      [95, 'approval.edited', { actionId: 'refund', replacement: { output: 'Paid in cash' } }],
      [99, 'approval.decided', { actionId: 'refund', status: 'CANCELLED' }],
      complete(99, 'pay'),
    );

    expect(stepsOf(events).map(hasReviewersOutput)).toEqual([false, false, true]);
    expect(approvalSteps(events)).toMatchObject([
      { text: 'Support lead gave the step an output of their own.' },
    ]);
  });
});

describe('the conversation', () => {
  it('puts messages and calls within their step, and a rejection after them all', () => {
    const entries = toConversation(
      sampleEvents(...atGate, [
        80,
        'run.finished',
        { status: 'REJECTED', error: 'Rejected at review' },
      ]),
    );

    expect(entries.map(({ kind, within }) => [kind, within?.started.data.name])).toEqual([
      ['message', undefined],
      ['step', undefined],
      ['message', 'draft'],
      ['message', 'draft'],
      ['tool', 'draft'],
      ['step', undefined],
      ['notice', undefined],
    ]);
    expect(entries.at(-1)).toMatchObject({ text: 'The run ended: Rejected at review' });
  });

  it('reports a failure once, when the workflow’s own run ends', () => {
    const entries = toConversation(
      sampleEvents(
        ...agentAtWork,
        [20, 'run.finished', { ...nested, status: 'FAILED', error: 'No such model' }],
        [20, 'run.finished', { status: 'FAILED', error: 'Draft: No such model' }],
      ),
    );

    expect(entries.filter(({ kind }) => kind === 'notice')).toMatchObject([
      { text: 'The run failed: Draft: No such model' },
    ]);
  });

  it('awaits an answer only in an agent’s step', () => {
    const awaitedAfter = (sketches: Sketch[]) =>
      draftEntry(toConversation(sampleEvents(...sketches)), null);

    expect(awaitedAfter(agentAtWork)?.within?.started.data.name).toBe('draft');
    expect(awaitedAfter([...agentAtWork, complete(20, 'draft')])).toBeNull();
    expect(awaitedAfter(atHeldCall)).toBeNull();
  });
});

describe('the timeline', () => {
  it('nests under steps, and does not end the run with a nested one', () => {
    const rows = toTimeline(sampleEvents(...atHeldCall));

    expect(rows.map(({ kind, depth, span }) => [kind, depth, span.start, span.end])).toEqual([
      ['run', 0, 0, null],
      ['message', 1, 0, 0],
      ['step', 1, 10, 40],
      ['message', 2, 10, 10],
      ['message', 2, 20, 20],
      ['tool', 3, 20, 30],
      ['step', 1, 50, 80],
      ['wait', 2, 50, 80],
      ['step', 1, 90, null],
      ['tool', 2, 90, null],
      ['wait', 3, 90, null],
    ]);
  });

  it('tells a replaced call’s wait from one that a termination cancelled', () => {
    const noteAfter = (...between: Sketch[]) => {
      const events = sampleEvents(
        ...atHeldCall,
        [95, 'approval.edited', { actionId: 'refund', replacement: { output: 'Paid in cash' } }],
        ...between,
        [99, 'approval.decided', { actionId: 'refund', status: 'CANCELLED' }],
      );
      return lookOf(toTimeline(events).findLast(({ kind }) => kind === 'wait')!).note;
    };

    expect(noteAfter()).toBe('Output approved by Support lead');
    expect(noteAfter([99, 'session.terminated'])).toBe('Cancelled by Support lead');
  });

  it('keeps an answer that a termination cut short under its step', () => {
    const rows = toTimeline(
      sampleEvents(
        ...agentAtWork,
        [20, 'session.terminated'],
        [22, 'message.assistant', { runId: 'draft', partial: true }],
      ),
    );

    expect(rows.slice(2).map(({ kind, depth }) => [kind, depth])).toEqual([
      ['step', 1],
      ['message', 2],
      ['message', 2],
      ['stop', 1],
    ]);
  });
});
