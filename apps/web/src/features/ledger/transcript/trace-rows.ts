import type { ReportedSpan, SessionEvent } from '@signalbox/contracts';
import { withSuperseding } from './superseded.ts';
import { spanOfCall, type Span, type TreeRow } from './timeline-rows.ts';
import { collectToolCalls, type ToolCall } from './tool-calls.ts';

type Content =
  | { kind: 'message'; message: SessionEvent<'message.assistant'> }
  | { kind: 'tool'; call: ToolCall }
  | { kind: 'span'; finished: SessionEvent<'span.finished'> };

type TraceNode = Content &
  Omit<TreeRow, 'depth'> & {
    /** Absent for a call that was made outside any span. */
    reported: ReportedSpan | undefined;
  };

export type TraceRow = TraceNode & {
  depth: number;
  /** As reported, or else that of the nearest agent span around it. */
  agentName: string | undefined;
  /** What its bar is scaled to, since the traces of a session may lie days apart. */
  scale: Span;
  /** It names a parent that has not arrived, or that lies inside it. */
  isDetached: boolean;
};

export function hasSpans(events: readonly SessionEvent[]): boolean {
  return events.some(({ data }) => 'span' in data);
}

/** The spans of a session as a flattened tree, with siblings in the order that they started. */
export function toTrace(events: readonly SessionEvent[]): TraceRow[] {
  const nodes = collectNodes(events).sort((a, b) => a.span.start - b.span.start);
  const parents = findParents(nodes);
  const children = Map.groupBy(nodes, (node) => parents.get(node));
  const rows: TraceRow[] = [];
  // While a run lasts its root has not arrived, and the spans under it still belong on one axis.
  const sharedScale = emptyScale();

  for (const root of children.get(undefined) ?? []) {
    const isDetached = Boolean(root.reported?.parentId);
    const scale = root.reported && !isDetached ? emptyScale() : sharedScale;

    // A stack and not recursion, because the sender decides how deep a trace is.
    const stack = [{ node: root, depth: 0, agentName: agentNameOf(root) }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { node, depth, agentName } = next;
      rows.push({ ...node, depth, agentName, scale, isDetached: isDetached && depth === 0 });
      widen(scale, node.span);
      for (const child of children.get(node)?.toReversed() ?? []) {
        stack.push({ node: child, depth: depth + 1, agentName: agentNameOf(child) ?? agentName });
      }
    }
  }
  return rows;
}

function agentNameOf(node: TraceNode): string | undefined {
  const isAgent = node.kind === 'span' && node.finished.data.kind === 'AGENT';
  return node.reported?.agentName ?? (isAgent ? node.finished.data.name : undefined);
}

function collectNodes(events: readonly SessionEvent[]): TraceNode[] {
  const eventsOf = withSuperseding(events);
  const nodes = [...collectToolCalls(events).values()].map(nodeOfCall);

  for (const event of events) {
    if (event.type !== 'message.assistant' && event.type !== 'span.finished') continue;

    const { span: reported, latencyMs } = event.data;
    const span = spanOf(reported, latencyMs, event);
    const node = { key: event.seq, events: eventsOf(event), reported, span };
    nodes.push(
      event.type === 'span.finished'
        ? { ...node, kind: 'span', finished: event }
        : { ...node, kind: 'message', message: event },
    );
  }
  return nodes;
}

function nodeOfCall(call: ToolCall): TraceNode {
  const { key, events, requested, finished } = call;
  const [checked, ended] = [requested.data.span, finished?.data.span];
  const reported = ended ? { ...checked, ...ended } : checked;
  const latencyMs = finished?.data.latencyMs ?? null;
  const span =
    finished && latencyMs !== null ? spanOf(reported, latencyMs, finished) : spanOfCall(call);
  return { kind: 'tool', call, key, events, reported, span };
}

/** By the agent's clock if it says when it started, and otherwise back from when it was recorded. */
function spanOf(
  reported: ReportedSpan | undefined,
  latencyMs: number | null,
  recorded: SessionEvent,
): Span {
  const length = latencyMs ?? 0;
  const start = reported?.startedAt
    ? Date.parse(reported.startedAt)
    : Date.parse(recorded.at) - length;
  return { start, end: start + length };
}

/** Leaves out parents that have not arrived, and one link of each cycle. */
function findParents(nodes: readonly TraceNode[]): Map<TraceNode, TraceNode> {
  const byId = Map.groupBy(nodes, (node) => node.reported?.id);
  const parents = new Map<TraceNode, TraceNode>();
  for (const node of nodes) {
    const parentId = node.reported?.parentId;
    const parent = parentId ? byId.get(parentId)?.[0] : undefined;
    if (parent) parents.set(node, parent);
  }

  const reachedFrom = new Map<TraceNode, TraceNode>();
  for (const start of nodes) {
    let node: TraceNode | undefined = start;
    while (node && !reachedFrom.has(node)) {
      reachedFrom.set(node, start);
      node = parents.get(node);
    }
    if (node && reachedFrom.get(node) === start) parents.delete(node);
  }
  return parents;
}

function emptyScale(): Span {
  return { start: Infinity, end: -Infinity };
}

function widen(scale: Span, { start, end }: Span): void {
  scale.start = Math.min(scale.start, start);
  scale.end = scale.end === null || end === null ? null : Math.max(scale.end, end);
}
