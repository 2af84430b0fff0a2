import type { RetrievedPassage } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { toConversation } from './conversation-entries.ts';
import { sampleEvents } from './sample-events.ts';
import { citedSources, collectSources } from './sources.ts';
import { toTimeline } from './timeline-rows.ts';

function passages(...numbers: number[]): RetrievedPassage[] {
  return numbers.map((number) => ({ number }) as RetrievedPassage);
}

const EVENTS = sampleEvents(
  [0, 'run.started'],
  [0, 'message.user'],
  [40, 'knowledge.retrieved', { actionId: null, passages: passages(1, 2, 3) }],
  [50, 'message.assistant'],
  [50, 'tool.requested', { actionId: 'a' }],
  [60, 'knowledge.retrieved', { actionId: 'a', passages: passages(2, 4) }],
  [60, 'tool.finished', { actionId: 'a' }],
);

function cited(answer: string, before = Infinity): number[] {
  return citedSources(answer, collectSources(EVENTS), before).map(({ passage }) => passage.number);
}

it.each([
  ['Yes [3], and [1, 3] or [4,2].', [1, 2, 3, 4]],
  ['Unknown [9], half known [2, 9].', [2]],
  ['`rows[1]` and ``a`[3]`` but [2]', [2]],
  ['```js\nrows[1]\n```\n[2]\n~~~\nstill open [3]', [2]],
  ['A stray ` here [1]', [1]],
  ['[1](https://example.com) and [2', []],
])('finds what %j cites', (answer, numbers) => {
  expect(cited(answer)).toEqual(numbers);
});

it('lets an answer cite only what was found before it', () => {
  expect(cited('[2] [4]', 4)).toEqual([2]);
});

it('shows the first search by itself, and that of a tool as part of the call', () => {
  const kinds = ['message', 'search', 'message', 'tool'];

  expect(toConversation(EVENTS).map(({ kind }) => kind)).toEqual(kinds);
  expect(toConversation(EVENTS).at(-1)).toMatchObject({ call: { retrieval: { seq: 6 } } });
  expect(toTimeline(EVENTS).map(({ kind }) => kind)).toEqual(['run', ...kinds]);
});
