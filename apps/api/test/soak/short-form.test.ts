import { dirname } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { memoryFolder } from '../../../../scripts/testing/memory-folder.ts';
import { Dice } from './dice.ts';
import type { Evidence } from './evidence.ts';
import { dealFaults } from './faults.ts';
import { cutOut, GUARDS, type Guard } from './guards.ts';
import { breachesOf, type InvariantName } from './invariants.ts';
import { reportOn } from './report.ts';
import { soak } from './soak.ts';
import { waitsOf } from './waits.ts';

const MINUTE = 60_000;

// It restarts its Postgres, so it never uses one that it was given.
const hasOwnPostgres = inject('postgresUrl') !== null && !process.env.TEST_DATABASE_URL;

describe.runIf(hasOwnPostgres)('three servers under one fault of each kind', () => {
  let evidence: Evidence;

  beforeAll(async () => {
    evidence = await soak({
      entry: inject('serverEntry'),
      seed: Number(process.env.SIGNALBOX_TEST_SEED ?? 1),
      faults: ['fast restart', 'immediate restart', 'kill all', 'kill one'],
      errandEveryMs: 700,
      postgresFolder: memoryFolder,
    });
  }, 10 * MINUTE);

  const charge = ({ journal }: Evidence) =>
    journal.visits.find(({ service }) => service === 'charge')!;

  it('break no invariant', () => {
    expect(Object.values(breachesOf(evidence)).flat()).toEqual([]);
  });

  it('were caught in the middle of a side effect, and its work went on', () => {
    const resumed = waitsOf(evidence).filter(({ followsKill }) => followsKill);
    expect(resumed.map(({ after }) => after)).toContain('charge');
  });

  const FORGERIES: [InvariantName, string, (forged: Evidence) => unknown][] = [
    [
      'No acknowledged event is lost',
      'a session is gone',
      ({ journal, records }) =>
        records.sessions.find(({ id }) => id === journal.receipts[0]!.sessionId)!.events.splice(0),
    ],
    [
      'No acknowledged event is lost',
      'a chunk is gone',
      ({ records }) => records.documents[0]!.chunkTexts.pop(),
    ],
    [
      'Streams give every event once and in order',
      'a viewer missed an event',
      ({ journal }) => [...journal.streamed.values()][0]!.splice(1, 1),
    ],
    [
      'No unapproved tool runs',
      'an expired call ran',
      (forged) => forged.journal.visits.push({ ...charge(forged), service: 'wire', at: 0 }),
    ],
    [
      'No tool that is not idempotent runs twice',
      'a charge came again',
      (forged) => forged.journal.visits.push(charge(forged)),
    ],
    [
      'The ledger agrees with what the tools saw',
      'a charge is not recorded',
      (forged) => (charge(forged).ticket = 'unknown'),
    ],
    [
      'Every due time is accounted for',
      'a row is gone',
      ({ records }) => records.scheduleRuns.pop(),
    ],
    [
      'Nothing stays running or processing',
      'a document was given up',
      ({ records }) => (records.documents[0]!.status = 'FAILED'),
    ],
    [
      'The ledger verifies',
      'verification skipped events',
      ({ records }) => (records.verifications[0]!.checked = 1),
    ],
  ];

  it.for(FORGERIES)('would break "%s" if %s', ([invariant, _what, forge]) => {
    const forged = structuredClone(evidence);
    forge(forged);

    expect(breachesOf(forged)[invariant]).not.toEqual([]);
  });

  it('would fail the long form if work had waited for over 30 s', () => {
    const forged = structuredClone(evidence);
    forged.journal.uploads[0]!.at -= 10 * MINUTE;

    const { lines, hasPassed } = reportOn(forged, []);
    expect(hasPassed).toBe(false);
    expect(lines.join('\n')).toContain('BROKEN  Work resumes within 30 s');
  });
});

describe('the long form', () => {
  it('deals the same faults for the same seed, and of every kind', () => {
    const faults = dealFaults(20, new Dice(1));

    expect(dealFaults(20, new Dice(1))).toEqual(faults);
    expect(dealFaults(20, new Dice(2))).not.toEqual(faults);
    expect(new Set(faults).size).toBe(4);
  });

  it.for(Object.keys(GUARDS) as Guard[])('still finds the guard %s to cut out', async (guard) => {
    const { text } = await cutOut(guard, dirname(inject('serverEntry')));
    expect(text.includes(GUARDS[guard][0])).toBe(false);
  });
});
