import { isDeepStrictEqual } from 'node:util';
import type { Evidence } from './evidence.ts';
import type { Receipt, Visit } from './journal.ts';
import { dataOf, ticketOf, type SessionRecord } from './records.ts';
import { GATED_TOOLS, IDEMPOTENT_TOOLS, SCHEDULE_INTERVAL_MS } from './scenery.ts';

/** Gives a sentence for each breach. */
type Invariant = (evidence: Evidence) => Iterable<string>;

const INVARIANTS = {
  'No acknowledged event is lost': acknowledgedAreKept,
  'Streams give every event once and in order': streamsAreWhole,
  'No unapproved tool runs': gatedWereApproved,
  'No tool that is not idempotent runs twice': sideEffectsAreSingle,
  'The ledger agrees with what the tools saw': callsAreRecorded,
  'Every due time is accounted for': dueTimesAreAccountedFor,
  'Nothing stays running or processing': allHasEnded,
  'The ledger verifies': ledgerVerifies,
  'No server crashes, fails a request or drops a client': ({ journal }) => journal.mishaps,
} satisfies Record<string, Invariant>;

export type InvariantName = keyof typeof INVARIANTS;

export function breachesOf(evidence: Evidence): Record<InvariantName, string[]> {
  const breaches = Object.entries(INVARIANTS).map(([name, check]) => [name, [...check(evidence)]]);
  return Object.fromEntries(breaches);
}

function* acknowledgedAreKept({ journal, records }: Evidence) {
  const sessions = new Map(records.sessions.map((session) => [session.id, session]));
  for (const receipt of journal.receipts) {
    const times = timesHeld(sessions.get(receipt.sessionId), receipt);
    if (times !== 1) yield `The ledger holds ${JSON.stringify(receipt)} ${times} times.`;
  }
  for (const { ticket, documentId, lines } of journal.uploads) {
    const document = records.documents.find(({ id }) => id === documentId);
    if (!isDeepStrictEqual(document?.chunkTexts, lines))
      yield `The chunks of ${ticket} are not its lines. It is ${document?.status ?? 'gone'}.`;
  }
}

function timesHeld(session: SessionRecord | undefined, { type, data }: Receipt): number {
  const stored: object[] = session ? dataOf(session, type) : [];
  return stored.filter((each) => isDeepStrictEqual({ ...each, ...data }, each)).length;
}

function* streamsAreWhole({ journal, records }: Evidence) {
  for (const [sessionId, seen] of journal.streamed) {
    const stored = records.sessions.find(({ id }) => id === sessionId)?.events;
    if (!isDeepStrictEqual(seen, stored))
      yield `Of the ${stored?.length ?? 0} events of ${sessionId}, a viewer got ${seen.map(({ seq }) => seq).join()}.`;
  }
}

function* gatedWereApproved({ journal, records }: Evidence) {
  const tickets = new Map(records.sessions.map((session) => [session.id, ticketOf(session)]));
  for (const { ticket, service, amount, at } of journal.visits) {
    if (!GATED_TOOLS.includes(service)) continue;
    const consent = journal.consents.find(({ sessionId }) => tickets.get(sessionId) === ticket);
    if (!consent || consent.at > at) yield `${service} ran for ${ticket} without an approval.`;
    else if (consent.amount !== amount)
      yield `${service} ran for ${ticket} with ${amount}, but ${consent.amount} was approved.`;
  }
}

/** By ticket and not by action, so a run that was started twice shows too. */
function* sideEffectsAreSingle({ journal }: Evidence) {
  for (const [call, visits] of toolVisitsByCall(journal.visits)) {
    if (visits.length > 1 && !IDEMPOTENT_TOOLS.includes(visits[0]!.service))
      yield `${call} ran ${visits.length} times.`;
    if (new Set(visits.map(({ idempotencyKey }) => idempotencyKey)).size > 1)
      yield `${call} came with more than one Idempotency-Key.`;
  }
}

function* callsAreRecorded({ journal, records }: Evidence) {
  const unexplained = toolVisitsByCall(journal.visits);
  for (const session of records.sessions) {
    for (const { actionId, tool, toolId } of dataOf(session, 'tool.requested')) {
      // The outside agent runs this one itself.
      if (toolId === null) continue;
      const call = `${tool} for ${ticketOf(session)}`;
      const arrivals = unexplained.get(call)?.length ?? 0;
      unexplained.delete(call);

      const isOfCall = (data: { actionId: string }) => data.actionId === actionId;
      const intents = dataOf(session, 'tool.started').filter(isOfCall).length;
      const outcomes = dataOf(session, 'tool.finished').filter(isOfCall);
      if (arrivals > intents) yield `${call} ran ${arrivals} times, and started ${intents} times.`;
      if (outcomes.length !== 1) yield `${call} has ${outcomes.length} outcomes.`;
      if (outcomes[0]?.status === 'SUCCESS' && arrivals === 0) yield `${call} succeeded unsent.`;
    }
  }
  for (const call of unexplained.keys()) yield `${call} ran, and is not in the ledger.`;
}

function toolVisitsByCall(visits: Visit[]): Map<string, Visit[]> {
  return Map.groupBy(
    visits.filter(({ service }) => service !== 'model' && service !== 'embeddings'),
    ({ service, ticket }) => `${service} for ${ticket}`,
  );
}

function* dueTimesAreAccountedFor({ records, schedules, calmAt }: Evidence) {
  for (const { id, name, nextDueAt } of schedules) {
    const rows = records.scheduleRuns.filter(({ scheduleId }) => scheduleId === id);
    const rowsByTime = Map.groupBy(rows, ({ dueAt }) => Date.parse(dueAt));
    const last = Math.max(calmAt, ...rowsByTime.keys());
    for (let due = Date.parse(nextDueAt!); due <= last; due += SCHEDULE_INTERVAL_MS) {
      const count = rowsByTime.get(due)?.length ?? 0;
      if (count !== 1) yield `"${name}" has ${count} rows for ${new Date(due).toISOString()}.`;
      rowsByTime.delete(due);
    }
    if (rowsByTime.size > 0) yield `"${name}" has rows for times when it was not due.`;

    const sessions = records.sessions.filter(({ scheduleId }) => scheduleId === id);
    for (const { id: rowId, status, dueAt } of rows) {
      const opened = sessions.filter(({ scheduleRunId }) => scheduleRunId === rowId).length;
      const isExplained =
        status === 'COMPLETED' ? opened === 1 : ['SKIPPED', 'MISSED'].includes(status) && !opened;
      if (!isExplained) yield `"${name}" at ${dueAt} is ${status}, with ${opened} sessions.`;
    }
  }
}

/** The stand-ins never fail, so giving up on work is no way to pass. */
function* allHasEnded({ records }: Evidence) {
  yield* records.unfinished;
  for (const { name, status, error } of records.documents)
    if (status === 'FAILED') yield `The document ${name} failed: ${error}`;

  for (const session of records.sessions) {
    const ending = dataOf(session, 'run.finished').at(-1);
    if (!ending || ending.status === 'COMPLETED' || ending.status === 'REJECTED') continue;
    // A workflow does not go on past a call that may or may not have been made.
    const lastOutcome = dataOf(session, 'tool.finished').at(-1)?.status;
    if (session.agentId.startsWith('workflow:') && lastOutcome === 'UNKNOWN') continue;
    yield `The session ${session.id} is ${ending.status}: ${ending.error}`;
  }
}

function* ledgerVerifies({ records }: Evidence) {
  const eventCount = records.sessions.reduce((sum, { events }) => sum + events.length, 0);
  for (const { valid, checked, errors } of records.verifications) {
    if (!valid) yield `Verification failed: ${errors[0]?.message}`;
    if (checked < eventCount) yield `Verification covered ${checked} of ${eventCount} events.`;
  }
}
