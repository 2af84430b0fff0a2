import { expect, it } from 'vitest';
import { sampleEvents, type Sketch } from './sample-events.ts';
import { isSuperseded } from './superseded.ts';
import { hasSpans, toTrace } from './trace-rows.ts';

const RECORDED = 1_000_000;

function span(id: string, parentId: string | null, start = 0, latencyMs = 10): Sketch {
  const startedAt = new Date(start).toISOString();
  return [RECORDED, 'span.finished', { latencyMs, span: { id, parentId, startedAt } }];
}

function traceOf(...sketches: Sketch[]) {
  return toTrace(sampleEvents(...sketches));
}

function outline(...sketches: Sketch[]): string[] {
  return traceOf(...sketches).map(
    ({ depth, reported, isDetached }) =>
      `${'-'.repeat(depth)}${reported?.id}${isDetached ? ' (detached)' : ''}`,
  );
}

it('nests spans that arrive children first, with siblings in the order they started', () => {
  expect(
    outline(
      span('late', 'root', 5),
      span('leaf', 'early', 2),
      span('early', 'root', 1),
      span('root', null),
    ),
  ).toEqual(['root', '-early', '--leaf', '-late']);
});

it('puts the spans of a missing parent on one axis, and a whole trace on its own', () => {
  const spans = [span('a', 'open', 0), span('b', 'open', 30), span('whole', null, 500)];

  expect(outline(...spans)).toEqual(['a (detached)', 'b (detached)', 'whole']);
  expect(traceOf(...spans).map(({ scale }) => scale)).toEqual([
    { start: 0, end: 40 },
    { start: 0, end: 40 },
    { start: 500, end: 510 },
  ]);
});

it('shows each span of a cycle once', () => {
  expect(
    outline(span('tail', 'a', 0), span('a', 'b', 1), span('b', 'a', 2), span('self', 'self', 3)),
  ).toEqual(['a (detached)', '-tail', '-b', 'self (detached)']);
});

it('takes a trace that is deeper than the call stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => span(`${index}`, `${index + 1}`));

  expect(traceOf(...chain).at(-1)).toMatchObject({ depth: 19_999, reported: { id: '0' } });
});

it('joins the check of a call and its outcome in one span', () => {
  const actionId = 'refund';
  const rows = traceOf(
    [100, 'tool.requested', { actionId, span: { id: 'call', parentId: 'root', tags: ['money'] } }],
    [900, 'tool.finished', { actionId, latencyMs: 50, span: { id: 'call', agentName: 'billing' } }],
    span('root', null),
  );

  expect(rows).toHaveLength(2);
  expect(rows[1]).toMatchObject({
    depth: 1,
    span: { start: 850, end: 900 },
    reported: { tags: ['money'], agentName: 'billing' },
  });
});

it('keeps a superseded model call as the parent of the one that counts', () => {
  const rows = traceOf(
    [10, 'message.assistant', { span: { id: 'outer' } }],
    [20, 'message.superseded', { seq: 1 }],
    [20, 'message.assistant', { span: { id: 'inner', parentId: 'outer' } }],
  );

  expect(rows.map((row) => [row.depth, isSuperseded(row)])).toEqual([
    [0, true],
    [1, false],
  ]);
});

it('credits a span to the nearest agent around it', () => {
  const rows = traceOf(
    [0, 'span.finished', { kind: 'AGENT', name: 'planner', span: { id: 'outer' } }],
    [
      1,
      'span.finished',
      { kind: 'AGENT', name: 'writer', span: { id: 'inner', parentId: 'outer' } },
    ],
    span('draft', 'inner', 2),
    span('review', 'outer', 3),
  );

  expect(rows.map(({ agentName }) => agentName)).toEqual([
    'planner',
    'writer',
    'writer',
    'planner',
  ]);
});

it('offers a trace only where something names a span', () => {
  expect(hasSpans(sampleEvents([0, 'message.assistant']))).toBe(false);
  expect(hasSpans(sampleEvents(span('root', null)))).toBe(true);
});
