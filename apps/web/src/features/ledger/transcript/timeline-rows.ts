import type { SessionEvent } from '@signalbox/contracts';
import { isMessage, type MessageEvent } from './conversation-entries.ts';
import type { Hold } from './hold.ts';
import { isOpeningSearch, type Retrieval } from './sources.ts';
import { withSuperseding } from './superseded.ts';
import { collectToolCalls, stateOf, type ToolCall } from './tool-calls.ts';
import { collectSteps, isNestedRunEvent, type WorkflowStep } from './workflow-steps.ts';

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

type HeldContent = { kind: 'step'; step: WorkflowStep } | { kind: 'tool'; call: ToolCall };

type RowContent =
  | { kind: 'run' }
  | { kind: 'message'; message: MessageEvent; within: WorkflowStep | undefined }
  | { kind: 'search'; retrieval: Retrieval }
  | { kind: 'span'; finished: SessionEvent<'span.finished'> }
  | HeldContent
  | { kind: 'wait'; hold: Hold; parent: HeldRow }
  | { kind: 'retry' | 'stop' };

export interface TreeRow {
  /** The seq of the event that opens it. */
  key: number;
  depth: number;
  span: Span;
  events: SessionEvent[];
}

interface RowBase extends TreeRow {
  /** Bars are scaled to their run, since the runs of a session may lie days apart. */
  run: Run;
}

export type TimelineRow = RowBase & RowContent;
type HeldRow = RowBase & HeldContent;

/**
 * The tree of a session, flattened: run, model call, the tool calls that it asked for, their waits.
 * In a workflow, the steps come between the run and the rest.
 */
export function toTimeline(events: readonly SessionEvent[]): TimelineRow[] {
  const calls = collectToolCalls(events);
  const steps = collectSteps(events, calls);
  const eventsOf = withSuperseding(events);
  const rows: TimelineRow[] = [];
  let runRow: TimelineRow | undefined;
  let within: WorkflowStep | undefined;

  for (const event of events) {
    if (event.type === 'session.opened' || isNestedRunEvent(event)) continue;

    // An imported or outside session may have no run events, and its opening is then the root.
    if (event.type === 'run.started' || runRow === undefined) {
      runRow = openRun(event, (runRow?.run.number ?? 0) + 1, events[0]);
      rows.push(runRow);
      within = undefined;
    }
    const { run } = runRow;
    const step = event.type === 'step.started' && steps.get(event.data.stepRunId);

    if (event.type === 'run.finished') {
      run.finished = event;
      run.span.end = timeOf(event);
      runRow.events.push(event);
    } else if (step) {
      within = step;
      rows.push(...rowsOfStep(step, run));
    } else {
      // An answer that a termination cut short is recorded after it, but belongs under its step.
      const isLate = within !== undefined && rows.at(-1)?.kind === 'stop';
      rows.splice(
        isLate ? -1 : rows.length,
        0,
        ...rowsOf(event, eventsOf(event), run, calls, within),
      );
    }
  }
  return rows;
}

/** Leaves out the descendants of the collapsed rows. */
export function visibleRows<Row extends TreeRow>(
  rows: readonly Row[],
  collapsed: ReadonlySet<number>,
): Row[] {
  let hiddenBelow = Infinity;
  return rows.filter((row) => {
    if (row.depth > hiddenBelow) return false;
    hiddenBelow = collapsed.has(row.key) ? row.depth : Infinity;
    return true;
  });
}

export function parentKeys(rows: readonly TreeRow[]): Set<number> {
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

function openRun(
  event: SessionEvent,
  number: number,
  first: SessionEvent | undefined,
): TimelineRow {
  const run: Run = { number, span: { start: timeOf(event), end: null } };
  const sessionOpened = first?.type === 'session.opened' ? first : undefined;
  const opening = event.type === 'run.started' ? event : sessionOpened;
  return {
    kind: 'run',
    key: opening?.seq ?? 0,
    depth: 0,
    span: run.span,
    run,
    events: opening ? [opening] : [],
  };
}

function rowsOf(
  event: SessionEvent,
  events: SessionEvent[],
  run: Run,
  calls: Map<string, ToolCall>,
  within: WorkflowStep | undefined,
): TimelineRow[] {
  const at = timeOf(event);
  const depth = within ? 2 : 1;
  const row = { key: event.seq, depth, span: { start: at, end: at }, run, events };

  if (isMessage(event)) {
    // A model call is recorded when it ends.
    const latency = event.type === 'message.assistant' ? (event.data.latencyMs ?? 0) : 0;
    const span = { start: at - latency, end: at };
    return [{ ...row, kind: 'message', message: event, within, span }];
  }
  if (isOpeningSearch(event)) return [{ ...row, kind: 'search', retrieval: event }];
  if (event.type === 'span.finished') {
    const span = { start: at - (event.data.latencyMs ?? 0), end: at };
    return [{ ...row, kind: 'span', finished: event, span }];
  }
  if (event.type === 'model.retried') {
    return [{ ...row, kind: 'retry', span: { start: at, end: at + event.data.delayMs } }];
  }
  if (event.type === 'session.terminated') return [{ ...row, kind: 'stop', depth: 1 }];

  const call = event.type === 'tool.requested' && calls.get(event.data.actionId);
  if (!call) return [];

  // No model turn stands between a TOOL step and its call, and an outside agent need not report any.
  const standsAlone = within?.started.data.type === 'TOOL' || call.isOutside;
  return withWait(call, {
    ...row,
    kind: 'tool',
    call,
    depth: standsAlone ? depth : depth + 1,
    span: spanOfCall(call),
    events: call.events,
  });
}

/** An allowed call whose outcome is not reported ends with what was last heard of it. */
export function spanOfCall(call: ToolCall): Span {
  const last = ['APPROVED', 'ALLOWED'].includes(stateOf(call)) ? call.events.at(-1) : call.finished;
  return between(call.requested, last);
}

function rowsOfStep(step: WorkflowStep, run: Run): TimelineRow[] {
  const { started, finished, events } = step;
  const span = between(started, finished);
  return withWait(step, { kind: 'step', key: started.seq, depth: 1, span, step, run, events });
}

/** The row of a call or a step, and under it the wait for approval if it had one. */
function withWait(hold: Hold, row: HeldRow): TimelineRow[] {
  if (!hold.held) return [row];

  const wait: TimelineRow = {
    kind: 'wait',
    key: hold.held.seq,
    depth: row.depth + 1,
    span: between(hold.held, hold.decided),
    hold,
    parent: row,
    run: row.run,
    events: row.events.filter((event) => event.type.startsWith('approval.')),
  };
  return [row, wait];
}

function between(first: SessionEvent, last: SessionEvent | undefined): Span {
  return { start: timeOf(first), end: last ? timeOf(last) : null };
}

function timeOf(event: SessionEvent): number {
  return Date.parse(event.at);
}
