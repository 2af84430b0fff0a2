import { describe, expect, it } from 'vitest';
import type { DatabaseFacts } from './database-facts.ts';
import { databaseFindings } from './database-findings.ts';

const IDLE = { queue: 'run-step', waiting: 0, running: 0, oldestWaitSeconds: 0, abandoned: 0 };
const BEHIND = { ...IDLE, waiting: 3, oldestWaitSeconds: 90 };
const HEALTHY: DatabaseFacts = {
  major: 17,
  encoding: 'UTF8',
  pgvector: '0.8.1',
  canUsePgvector: true,
  canCreateTables: true,
  isReadOnly: false,
  maxConnections: 100,
  skewMs: 900,
  migrations: ['first', 'second'],
  publicKey: 'ours',
  providers: 1,
  queues: [IDLE],
};

function complaintsAbout(changes: Partial<DatabaseFacts>) {
  const config = { databaseUrl: 'postgres://localhost/signalbox', poolSize: 16 };
  const expected = { config, migrations: HEALTHY.migrations, publicKey: 'ours' };
  return databaseFindings({ ...HEALTHY, ...changes }, expected).filter(
    ({ level }) => level !== 'OK',
  );
}

describe('the doctor', () => {
  it('has no complaint about a healthy database, or an empty one', () => {
    expect(complaintsAbout({})).toEqual([]);
    expect(complaintsAbout({ migrations: [], publicKey: null, providers: 0, queues: [] })).toEqual(
      [],
    );
  });

  it.each<[Partial<DatabaseFacts>, string, RegExp]>([
    [{ major: 14 }, 'FAIL', /version 14.*Upgrade/],
    [{ pgvector: '0.7.4' }, 'FAIL', /pgvector 0.7.4.*Upgrade/],
    [{ canUsePgvector: false }, 'FAIL', /CREATE EXTENSION vector/],
    [{ canCreateTables: false }, 'FAIL', /owner/],
    [{ isReadOnly: true }, 'FAIL', /read-only.*primary/],
    [{ maxConnections: 16 }, 'WARN', /17 connections.*SIGNALBOX_DB_POOL_SIZE/],
    [{ migrations: ['first'] }, 'WARN', /1 of 2.*backup/],
    [{ migrations: ['first', 'second', 'third'] }, 'FAIL', /third is from a newer.*Upgrade/],
    [{ publicKey: 'theirs' }, 'FAIL', /Set SIGNALBOX_SECRET/],
    [{ skewMs: 5000 }, 'WARN', /5 s behind.*NTP/],
    [{ skewMs: -90_000 }, 'FAIL', /90 s ahead.*NTP/],
    [{ queues: [BEHIND] }, 'FAIL', /run-step has 3 waiting.*Start a server/],
    [{ queues: [{ ...BEHIND, running: 256 }] }, 'WARN', /Add a worker/],
    [{ queues: [{ ...IDLE, running: 2, abandoned: 2 }] }, 'FAIL', /dead server.*Start a server/],
  ])('says what to do about %j', (changes, level, words) => {
    const complaints = complaintsAbout(changes);

    expect(complaints).toMatchObject([{ level }]);
    expect(`${complaints[0]!.text} ${complaints[0]!.advice}`).toMatch(words);
  });
});
