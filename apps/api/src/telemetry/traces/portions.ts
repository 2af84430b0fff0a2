import type { Prompt } from '../conventions/messages.ts';
import type { Digest } from './digest.ts';

/** Spans of one trace that are stored in one transaction. */
export interface Portion {
  traceId: string;
  spans: Digest[];
  /** These two are the trace's, from whichever of its spans in the request has them. */
  conversationId: string | undefined;
  prompt: Prompt | undefined;
}

// The embedded database runs one transaction at a time, so a long one would hold up everyone.
const MAX_SPANS = 200;
const MAX_BYTES = 1024 * 1024;

/** Each trace's portions, in the order in which to store them. */
export function portionsByTrace(digests: Digest[]): Portion[][] {
  const traces = Map.groupBy(
    digests.toSorted((a, b) => a.start - b.start),
    ({ traceId }) => traceId,
  );
  return Array.from(traces, ([traceId, byStart]) => {
    const conversationId = byStart.find((span) => span.conversationId)?.conversationId;
    const prompt = byStart.find((span) => span.prompt)?.prompt;
    const portions = inGroups(childrenFirst(byStart), (span) => [span]);
    return portions.map((spans) => ({ traceId, spans, conversationId, prompt }));
  });
}

/** So that a parent is rarely counted only to be superseded, and the root ends a whole session. */
function childrenFirst(spans: Digest[]): Digest[] {
  return spans.toSorted(
    (a, b) => Number(a.isRoot) - Number(b.isRoot) || a.end - b.end || b.start - a.start,
  );
}

/** Groups that each fit a transaction. */
export function inGroups<Item>(items: Item[], spansOf: (item: Item) => Digest[]): Item[][] {
  const groups: { items: Item[]; spans: number; bytes: number }[] = [];
  for (const item of items) {
    const spans = spansOf(item);
    let group = groups.at(-1);
    if (!group || group.spans + spans.length > MAX_SPANS || group.bytes >= MAX_BYTES) {
      group = { items: [], spans: 0, bytes: 0 };
      groups.push(group);
    }
    group.items.push(item);
    group.spans += spans.length;
    for (const { bytes } of spans) group.bytes += bytes;
  }
  return groups.map((group) => group.items);
}
