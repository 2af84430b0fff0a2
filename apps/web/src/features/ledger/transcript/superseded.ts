import type { SessionEvent } from '@signalbox/contracts';

export const SUPERSEDED_REASON =
  'A span inside this one reported tokens of its own, so this one is left out of the totals.';

/** Gives an event together with the one that took it out of the totals, if any did. */
export function withSuperseding(
  events: readonly SessionEvent[],
): (event: SessionEvent) => SessionEvent[] {
  const bySeq = new Map<number, SessionEvent>();
  for (const event of events) {
    if (event.type === 'message.superseded') bySeq.set(event.data.seq, event);
  }

  return (event) => {
    const superseding = bySeq.get(event.seq);
    return superseding ? [event, superseding] : [event];
  };
}

export function isSuperseded(row: { events: readonly SessionEvent[] }): boolean {
  return row.events.some(({ type }) => type === 'message.superseded');
}
