import type { SessionEvent } from '@signalbox/contracts';
import { isMessage, type MessageEvent } from './conversation-entries.ts';
import { collectToolCalls, type ToolCall } from './tool-calls.ts';

/** In milliseconds. `end` is null while it lasts. */
export interface Span {
  start: number;
  end: number | null;
}

export interface Run {
  number: number;
  span: Span;
  finished?: SessionEvent<'run.finished'>;
}

type RowContent =
  | { kind: 'run' }
  | { kind: 'message'; message: MessageEvent }
  | { kind: 'tool' | 'wait'; call: ToolCall }
  | { kind: 'retry' | 'stop' };

export type TimelineRow = RowContent & {
  /** The seq of the event that opens it. */
  key: number;
  depth: number;
  span: Span;
  /** Bars are scaled to their run, since the runs of a session may lie days apart. */
  run: Run;
  events: SessionEvent[];
};

/** The tree of a session, flattened: run, model call, the tool calls that it asked for, their waits. */
export function toTimeline(events: readonly SessionEvent[]): TimelineRow[] {
  const calls = collectToolCalls(events);
  const rows: TimelineRow[] = [];
  let runRow: TimelineRow | undefined;

  for (const event of events) {
    if (event.type === 'session.opened') continue;

    // An imported conversation may have no run events, and still gets a root.
    if (event.type === 'run.started' || runRow === undefined) {
      runRow = openRun(event, (runRow?.run.number ?? 0) + 1);
      rows.push(runRow);
    }
    const { run } = runRow;

    if (event.type === 'run.finished') {
      run.finished = event;
      run.span.end = timeOf(event);
      runRow.events.push(event);
    } else {
      rows.push(...rowsOf(event, run, calls));
    }
  }
  return rows;
}

/** Leaves out the descendants of the collapsed rows. */
export function visibleRows(
  rows: readonly TimelineRow[],
  collapsed: ReadonlySet<number>,
): TimelineRow[] {
  let hiddenBelow = Infinity;
  return rows.filter((row) => {
    if (row.depth > hiddenBelow) return false;
    hiddenBelow = collapsed.has(row.key) ? row.depth : Infinity;
    return true;
  });
}

export function parentKeys(rows: readonly TimelineRow[]): Set<number> {
  const parents = rows.filter((row, index) => (rows[index + 1]?.depth ?? 0) > row.depth);
  return new Set(parents.map((row) => row.key));
}

/** Where a span lies within its run, as fractions of the run. */
export function placeBar(span: Span, run: Span, now: number): { offset: number; width: number } {
  const runEnd = run.end ?? Math.max(now, span.end ?? span.start);
  const fraction = (time: number): number =>
    Math.min(1, Math.max(0, (time - run.start) / Math.max(1, runEnd - run.start)));

  const offset = fraction(span.start);
  return { offset, width: fraction(span.end ?? runEnd) - offset };
}

function openRun(event: SessionEvent, number: number): TimelineRow {
  const run: Run = { number, span: { start: timeOf(event), end: null } };
  const isStart = event.type === 'run.started';
  return {
    kind: 'run',
    key: isStart ? event.seq : 0,
    depth: 0,
    span: run.span,
    run,
    events: isStart ? [event] : [],
  };
}

function rowsOf(event: SessionEvent, run: Run, calls: Map<string, ToolCall>): TimelineRow[] {
  const at = timeOf(event);
  const row = { key: event.seq, depth: 1, span: { start: at, end: at }, run, events: [event] };

  if (isMessage(event)) {
    // A model call is recorded when it ends.
    const latency = event.type === 'message.assistant' ? (event.data.latencyMs ?? 0) : 0;
    return [{ ...row, kind: 'message', message: event, span: { start: at - latency, end: at } }];
  }
  if (event.type === 'model.retried') {
    return [{ ...row, kind: 'retry', span: { start: at, end: at + event.data.delayMs } }];
  }
  if (event.type === 'session.terminated') return [{ ...row, kind: 'stop' }];

  const call = event.type === 'tool.requested' && calls.get(event.data.actionId);
  return call ? rowsOfCall(call, run) : [];
}

function rowsOfCall(call: ToolCall, run: Run): TimelineRow[] {
  const { requested, held, decided, finished, events } = call;
  const tool: TimelineRow = {
    kind: 'tool',
    key: call.key,
    depth: 2,
    span: between(requested, finished),
    call,
    run,
    events,
  };
  if (!held) return [tool];

  const waitEvents = events.filter((event) => event.type.startsWith('approval.'));
  return [
    tool,
    {
      kind: 'wait',
      key: held.seq,
      depth: 3,
      span: between(held, decided),
      call,
      run,
      events: waitEvents,
    },
  ];
}

function between(first: SessionEvent, last: SessionEvent | undefined): Span {
  return { start: timeOf(first), end: last ? timeOf(last) : null };
}

function timeOf(event: SessionEvent): number {
  return Date.parse(event.at);
}
