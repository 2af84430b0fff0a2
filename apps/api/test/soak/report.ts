import type { Evidence } from './evidence.ts';
import type { FaultKind } from './faults.ts';
import { breachesOf } from './invariants.ts';
import { dataOf } from './records.ts';
import { waitsOf, type Wait } from './waits.ts';

const RESUME_WITHIN_MS = 30_000;
const EXAMPLES = 5;

/** The long form's figures and verdicts. Only it judges times, which a busy machine stretches. */
export function reportOn(
  evidence: Evidence,
  faults: FaultKind[],
): { lines: string[]; hasPassed: boolean } {
  const waits = waitsOf(evidence);
  const afterKills = waits.filter(({ followsKill }) => followsKill);
  const verdicts = Object.entries({
    ...breachesOf(evidence),
    'Work resumes within 30 s': lateOnes(waits, afterKills),
  });

  const lines = [
    `Faults: ${tally(faults)}`,
    ...figuresOf(evidence),
    `From a request whose server was killed to its work's next step: ${spreadOf(afterKills)}`,
    `From any step of any work to its next: ${spreadOf(waits)}`,
    '',
    ...verdicts.flatMap(([name, breaches]) => [
      breaches.length === 0 ? `ok      ${name}` : `BROKEN  ${name} (${breaches.length})`,
      ...breaches.slice(0, EXAMPLES).map((breach) => `          ${breach}`),
    ]),
  ];
  return { lines, hasPassed: verdicts.every(([, breaches]) => breaches.length === 0) };
}

function lateOnes(waits: Wait[], afterKills: Wait[]): string[] {
  if (afterKills.length === 0) return ['No work was seen to resume after a kill.'];
  return waits
    .filter(({ ms }) => ms > RESUME_WITHIN_MS)
    .map(
      ({ ticket, after, from, ms }) =>
        `${ticket} waited ${seconds(ms)} after ${after} at ${new Date(from).toISOString()}.`,
    );
}

function figuresOf({ journal, records }: Evidence): string[] {
  const { sessions, documents, scheduleRuns } = records;
  const outcomes = sessions.flatMap((session) => dataOf(session, 'tool.finished'));
  const cut = journal.visits.filter(({ wasCut }) => wasCut);
  return [
    `Sessions: ${tally(sessions.map(({ status }) => status))}`,
    `Events: ${sessions.flatMap(({ events }) => events).length}, with ${journal.receipts.length} ` +
      `acknowledged and ${[...journal.streamed.values()].flat().length} streamed`,
    `Tool calls: ${tally(outcomes.map(({ status }) => status))}`,
    `Due times: ${tally(scheduleRuns.map(({ status }) => status))}`,
    `Documents: ${tally(documents.map(({ status }) => status))}`,
    `Requests cut by a kill: ${tally(cut.map(({ service }) => service))}`,
    `API requests sent again: ${journal.repeatedRequests}`,
  ];
}

function tally(names: string[]): string {
  const counts = [...Map.groupBy(names, (name) => name)].map(
    ([name, same]) => `${name} ${same.length}`,
  );
  return `${names.length} (${counts.toSorted().join(', ')})`;
}

/** The waits come longest first. */
function spreadOf(waits: Wait[]): string {
  const at = (share: number) => seconds(waits[Math.floor(waits.length * share)]?.ms ?? NaN);
  return `${waits.length} waits, median ${at(0.5)}, p95 ${at(0.05)}, longest ${at(0)}`;
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`;
}
