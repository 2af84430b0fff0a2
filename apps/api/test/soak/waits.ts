import type { SessionEvent } from '@signalbox/contracts';
import type { Evidence } from './evidence.ts';
import { ticketOf, type SessionRecord } from './records.ts';

/** The time from one sign of life of a piece of work to the next, while it was a server's turn. */
export interface Wait {
  ticket: string;
  after: string;
  from: number;
  ms: number;
  /** It began with a request whose server was killed before the answer. */
  followsKill: boolean;
}

interface Sign {
  ticket: string;
  name: string;
  at: number;
  isServersTurn: boolean;
  wasCut?: boolean;
}

/** Longest first. Later faults count in full, since the work's owner would wait through them too. */
export function waitsOf(evidence: Evidence): Wait[] {
  const timelines = Map.groupBy(signsOf(evidence), ({ ticket }) => ticket);
  return [...timelines.values()]
    .flatMap((signs) => waitsBetween(signs.toSorted((one, other) => one.at - other.at)))
    .toSorted((one, other) => other.ms - one.ms);
}

function waitsBetween(signs: Sign[]): Wait[] {
  return signs.flatMap(({ ticket, name, at, isServersTurn, wasCut = false }, index) => {
    const next = signs[index + 1];
    if (!next || !isServersTurn) return [];
    return [{ ticket, after: name, from: at, ms: next.at - at, followsKill: wasCut }];
  });
}

function* signsOf({ journal, records }: Evidence): Generator<Sign> {
  for (const session of records.sessions) {
    const ticket = ticketOf(session) ?? session.id;
    const firedAt = records.scheduleRuns.find(({ sessionId }) => sessionId === session.id)?.firedAt;
    if (firedAt) yield { ticket, name: 'firing', at: Date.parse(firedAt), isServersTurn: true };
    for (const event of session.events) {
      const isServersTurn = callsForServer(session, event);
      yield { ticket, name: event.type, at: Date.parse(event.at), isServersTurn };
    }
  }
  for (const { ticket, at } of journal.uploads)
    yield { ticket, name: 'upload', at, isServersTurn: true };
  for (const { ticket, service, at, wasCut } of journal.visits) {
    if (ticket !== '') yield { ticket, name: service, at, wasCut, isServersTurn: true };
  }
}

function callsForServer({ origin }: SessionRecord, event: SessionEvent): boolean {
  if (origin === 'GATEWAY') return event.type === 'tool.started';
  return event.type !== 'approval.requested' || event.data.tool === 'wire';
}
