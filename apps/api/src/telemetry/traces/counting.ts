/**
 * How strongly a span claims to be a model call. It counts as one while no descendant's claim is
 * as strong, since enclosing spans repeat the usage of those inside them.
 */
export const CLAIM = { none: 0, call: 1, usage: 2 } as const;
type Claim = (typeof CLAIM)[keyof typeof CLAIM];

export interface Arrival {
  spanId: string;
  parentId: string | null;
  claim: Claim;
  /** It has an event in the ledger, which a span that is not about AI has not. */
  isRecorded: boolean;
}

export interface SpanNode extends Arrival {
  /** False while only its children have named it. */
  hasArrived: boolean;
  /** The strongest among its descendants so far. */
  claimBelow: Claim;
}

export interface Addition<Span> {
  /** The arrivals that are no repeats. */
  fresh: Span[];
  /** Spans that counted as model calls before this addition, and no longer do. */
  superseded: string[];
  changed: SpanNode[];
}

/** A trace's ancestry, or the part of it that holds some arrivals and all their known ancestors. */
export class Ancestry {
  private readonly nodes: Map<string, SpanNode>;

  constructor(known: SpanNode[]) {
    this.nodes = new Map(known.map((node) => [node.spanId, { ...node }]));
  }

  /** Claims only ever rise, so neither the order nor the grouping of arrivals affects the outcome. */
  add<Span extends Arrival>(arrivals: Span[]): Addition<Span> {
    const countedBefore = [...this.nodes.keys()].filter((id) => this.counts(id));
    const changed = new Set<SpanNode>();
    const fresh: Span[] = [];

    for (const arrival of arrivals) {
      const { spanId, parentId, claim, isRecorded } = arrival;
      const node = this.nodeOf(spanId);
      if (node.hasArrived) continue;
      fresh.push(arrival);
      changed.add(Object.assign(node, { parentId, claim, isRecorded, hasArrived: true }));
      for (const ancestor of this.raiseAncestors(node)) changed.add(ancestor);
    }
    const superseded = countedBefore.filter((id) => !this.counts(id));
    return { fresh, superseded, changed: [...changed] };
  }

  counts(spanId: string): boolean {
    const node = this.nodes.get(spanId);
    return node !== undefined && node.claim > node.claimBelow;
  }

  /** The parent to show, passing over those that are known to have no event. */
  shownParentOf(spanId: string): string | null {
    const passed = new Set([spanId]);
    let id = this.nodes.get(spanId)?.parentId ?? null;
    while (id !== null && !passed.has(id)) {
      const node = this.nodes.get(id);
      if (!node?.hasArrived || node.isRecorded) return id;
      passed.add(id);
      id = node.parentId;
    }
    return null;
  }

  /** Stops at an ancestor that already knows as much, which also ends a circle of parents. */
  private *raiseAncestors(node: SpanNode): Generator<SpanNode> {
    const claim = node.claim > node.claimBelow ? node.claim : node.claimBelow;
    let id = node.parentId;
    while (id !== null) {
      const ancestor = this.nodeOf(id);
      if (ancestor.claimBelow >= claim) return;
      ancestor.claimBelow = claim;
      yield ancestor;
      id = ancestor.parentId;
    }
  }

  private nodeOf(spanId: string): SpanNode {
    const node = this.nodes.get(spanId) ?? {
      spanId,
      parentId: null,
      claim: CLAIM.none,
      isRecorded: false,
      hasArrived: false,
      claimBelow: CLAIM.none,
    };
    this.nodes.set(spanId, node);
    return node;
  }
}
