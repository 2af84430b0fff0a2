import { expect, it } from 'vitest';
import { toConversation } from './conversation-entries.ts';
import { sampleEvents } from './sample-events.ts';

it('shows a tool call once, where it was asked for, standing for all its events', () => {
  const entries = toConversation(
    sampleEvents(
      [0, 'run.started'],
      [0, 'message.user'],
      [1, 'message.assistant'],
      [1, 'tool.requested', { actionId: 'a' }],
      [2, 'tool.finished', { actionId: 'a' }],
      [3, 'message.assistant'],
      [3, 'run.finished', { status: 'COMPLETED' }],
    ),
  );

  expect(entries.map(({ kind, events }) => [kind, events.map(({ seq }) => seq)])).toEqual([
    ['message', [2]],
    ['message', [3]],
    ['tool', [4, 5]],
    ['message', [6]],
  ]);
});

it('says why a run ended early', () => {
  const entries = toConversation(
    sampleEvents(
      [0, 'run.finished', { status: 'FAILED', error: 'No such model' }],
      [1, 'session.terminated', { reason: 'Looping' }],
      [1, 'run.finished', { status: 'TERMINATED' }],
    ),
  );

  expect(entries).toMatchObject([
    { text: 'The run failed: No such model' },
    { text: 'Terminated by Support lead: Looping' },
  ]);
});
