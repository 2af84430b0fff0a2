import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Ancestry, CLAIM, type Arrival, type SpanNode } from './counting.ts';

const IDS = 'abcdefghij'.split('');

/** Any span may name any parent, so there are trees, gaps where a parent is missing, and circles. */
const anyTrace = fc
  .uniqueArray(
    fc.record({
      spanId: fc.constantFrom(...IDS),
      parentId: fc.constantFrom(null, ...IDS),
      claim: fc.constantFrom(...Object.values(CLAIM)),
      isRecorded: fc.boolean(),
    }),
    { selector: ({ spanId }) => spanId, minLength: 1 },
  )
  .map((spans) => spans.filter(({ spanId, parentId }) => spanId !== parentId));

/** Every span at least once, in any order, cut into any requests. */
const anyDelivery = anyTrace.chain((spans) =>
  fc.record({
    spans: fc.constant(spans),
    requests: fc
      .array(fc.array(fc.nat(5), { minLength: 1, maxLength: 3 }), {
        minLength: spans.length,
        maxLength: spans.length,
      })
      .chain((turns) => {
        const copies = spans.flatMap((span, at) => turns[at]!.map((turn) => ({ span, turn })));
        return fc.shuffledSubarray(copies, { minLength: copies.length });
      })
      .map((copies) =>
        [...Map.groupBy(copies, ({ turn }) => turn).values()].map((request) =>
          request.map(({ span }) => span),
        ),
      ),
  }),
);

/** The definition, applied to the whole trace at once. */
function callsIn(spans: Arrival[]): string[] {
  const descendantsOf = ({ spanId }: Arrival) => {
    const found = new Set(spans.filter(({ parentId }) => parentId === spanId));
    for (const inner of found) {
      for (const span of spans) if (span.parentId === inner.spanId) found.add(span);
    }
    return [...found];
  };
  return spans
    .filter((span) => span.claim > 0 && descendantsOf(span).every((d) => d.claim < span.claim))
    .map(({ spanId }) => spanId);
}

/** As the database gives it: only the request's own spans and their ancestors. */
function ancestryOf(stored: Map<string, SpanNode>, request: Arrival[]): Ancestry {
  const ids = new Set(request.flatMap(({ spanId, parentId }) => [spanId, parentId]));
  for (const id of ids) ids.add(stored.get(id!)?.parentId ?? null);
  return new Ancestry([...ids].flatMap((id) => stored.get(id!) ?? []));
}

describe('counting model calls', () => {
  it('gives the same calls for every order, split and repetition', async () => {
    await fc.assert(
      fc.property(anyDelivery, ({ spans, requests }) => {
        const stored = new Map<string, SpanNode>();
        const recorded: string[] = [];
        const counted = new Set<string>();

        for (const request of requests) {
          const ancestry = ancestryOf(stored, request);
          const { fresh, superseded, changed } = ancestry.add(request);
          for (const id of superseded) expect(counted.delete(id)).toBe(true);
          for (const { spanId } of fresh) {
            recorded.push(spanId);
            if (ancestry.counts(spanId)) counted.add(spanId);
          }
          for (const node of changed) stored.set(node.spanId, node);
        }

        expect(counted).toEqual(new Set(callsIn(spans)));
        expect(recorded.toSorted()).toEqual(spans.map(({ spanId }) => spanId).toSorted());
      }),
      { numRuns: 2000 },
    );
  });

  it('shows a span under its nearest ancestor that has an event, or may yet get one', () => {
    const ancestry = new Ancestry([]);
    const link = (spanId: string, parentId: string | null, isRecorded: boolean) =>
      ancestry.add([{ spanId, parentId, isRecorded, claim: CLAIM.none }]);
    link('request', null, false);
    link('agent', 'request', true);
    link('queue', 'agent', false);
    link('tool', 'queue', true);
    link('early', 'missing', true);
    link('left', 'right', false);
    link('right', 'left', false);
    link('under a circle', 'left', true);

    expect(
      ['agent', 'tool', 'early', 'under a circle'].map((id) => ancestry.shownParentOf(id)),
    ).toEqual([null, 'agent', 'missing', null]);
  });
});
