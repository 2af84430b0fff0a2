import { describe, expect, it } from 'vitest';
import { sampleEvents } from './sample-events.ts';
import { parentKeys, placeBar, toTimeline, visibleRows } from './timeline-rows.ts';

const actionId = 'refund';
const rows = toTimeline(
  sampleEvents(
    [0, 'session.opened'],
    [0, 'run.started'],
    [0, 'message.user'],
    [300, 'message.assistant', { latencyMs: 250 }],
    [300, 'tool.requested', { actionId }],
    [300, 'approval.requested', { actionId }],
    [800, 'approval.decided', { actionId, status: 'APPROVED' }],
    [900, 'tool.finished', { actionId, status: 'SUCCESS' }],
    [1000, 'run.finished', { status: 'COMPLETED' }],
    [5000, 'run.started'],
    [5100, 'model.retried', { delayMs: 400 }],
  ),
);

it('nests calls under the model turn that asked for them, with waits as rows', () => {
  expect(rows.map(({ kind, depth, span }) => [kind, depth, span.start, span.end])).toEqual([
    ['run', 0, 0, 1000],
    ['message', 1, 0, 0],
    ['message', 1, 50, 300],
    ['tool', 2, 300, 900],
    ['wait', 3, 300, 800],
    ['run', 0, 5000, null],
    ['retry', 1, 5100, 5500],
  ]);
});

it('keeps a partial answer that was recorded after the run ended in that run', () => {
  const stopped = toTimeline(
    sampleEvents(
      [0, 'run.started'],
      [10, 'session.terminated'],
      [10, 'run.finished', { status: 'TERMINATED' }],
      [12, 'message.assistant', { partial: true, latencyMs: 12 }],
    ),
  );

  expect(stopped.map(({ kind, run }) => [kind, run.number])).toEqual([
    ['run', 1],
    ['stop', 1],
    ['message', 1],
  ]);
});

it('hides only the descendants of a collapsed row', () => {
  const keysWhenCollapsed = (...keys: number[]) =>
    visibleRows(rows, new Set(keys)).map(({ key }) => key);

  expect([...parentKeys(rows)]).toEqual([2, 4, 5, 10]);
  expect(keysWhenCollapsed(4)).toEqual([2, 3, 4, 10, 11]);
  expect(keysWhenCollapsed(2, 5)).toEqual([2, 10, 11]);
});

describe('placeBar', () => {
  it('scales a span to its run', () => {
    expect(placeBar({ start: 250, end: 750 }, { start: 0, end: 1000 }, 9999)).toEqual({
      offset: 0.25,
      width: 0.5,
    });
  });

  it('stretches an open span to the present', () => {
    expect(placeBar({ start: 500, end: null }, { start: 0, end: null }, 2000)).toEqual({
      offset: 0.25,
      width: 0.75,
    });
  });

  it('stays on its track in a run that took no time', () => {
    expect(placeBar({ start: -5, end: 5 }, { start: 0, end: 0 }, 0)).toEqual({
      offset: 0,
      width: 1,
    });
  });
});
