import { MINUTE, SECOND, shortcomingOf, type Config } from '../../platform/index.ts';
import type { DatabaseFacts } from './database-facts.ts';
import { fail, ok, warn, type Finding } from './finding.ts';

/** What this release and these settings would bring to the database. */
export interface Expectations {
  config: Pick<Config, 'databaseUrl' | 'poolSize'>;
  migrations: string[];
  /** Of the secret, if there is one yet. */
  publicKey: string | undefined;
}

const LONG_WAIT_SECONDS = 60;

export function databaseFindings(facts: DatabaseFacts, expected: Expectations): Finding[] {
  return [
    serverFinding(facts, expected),
    migrationsFinding(facts, expected),
    secretFinding(facts, expected),
    clockFinding(facts),
    providersFinding(facts),
    ...queueFindings(facts),
  ];
}

function serverFinding(facts: DatabaseFacts, { config }: Expectations): Finding {
  const topic = 'Database';
  const shortcoming = shortcomingOf(facts);
  if (shortcoming) {
    const advice = 'Upgrade it, or point DATABASE_URL at one that has what Signalbox needs.';
    return fail(topic, `The Postgres in DATABASE_URL ${shortcoming}.`, advice);
  }
  if (facts.isReadOnly)
    return fail(topic, 'It is read-only.', 'Point DATABASE_URL at the primary.');
  if (!facts.canUsePgvector) {
    const advice = 'As a superuser, run CREATE EXTENSION vector in that database once.';
    return fail(topic, 'pgvector is not enabled, and this user cannot enable it.', advice);
  }
  if (!facts.canCreateTables) {
    const advice = 'Make the user in DATABASE_URL the owner of its database.';
    return fail(topic, 'This user cannot create tables.', advice);
  }

  const isEmbedded = config.databaseUrl === undefined;
  if (!isEmbedded && config.poolSize >= facts.maxConnections) {
    return warn(
      topic,
      `One server may open ${config.poolSize + 1} connections, and Postgres allows ${facts.maxConnections}.`,
      'Lower SIGNALBOX_DB_POOL_SIZE, or raise max_connections.',
    );
  }
  const kind = isEmbedded ? 'Embedded Postgres' : 'Postgres';
  return ok(topic, `${kind} ${facts.major} with pgvector ${facts.pgvector}.`);
}

function migrationsFinding(facts: DatabaseFacts, { migrations }: Expectations): Finding {
  const topic = 'Migrations';
  const unknown = facts.migrations.find((name) => !migrations.includes(name));
  if (unknown !== undefined) {
    const text = `${unknown} is from a newer Signalbox or another program.`;
    return fail(topic, text, 'Upgrade Signalbox, or use another database.');
  }

  const pending = migrations.length - facts.migrations.length;
  if (pending === 0) return ok(topic, `All ${migrations.length} are applied.`);
  if (facts.migrations.length === 0) return ok(topic, 'The first start will create the tables.');
  return warn(
    topic,
    `Not yet applied: ${pending} of ${migrations.length}.`,
    'Take a backup, then start this release, which applies them.',
  );
}

function secretFinding(facts: DatabaseFacts, { publicKey }: Expectations): Finding {
  const topic = 'Secret';
  if (facts.publicKey === null) return ok(topic, 'The first start will bind the database to it.');
  if (facts.publicKey === publicKey) return ok(topic, "It is the database's.");
  return fail(
    topic,
    publicKey === undefined
      ? 'There is none, and the database has one.'
      : "It is not the database's.",
    'Set SIGNALBOX_SECRET to that of the other servers, or to the file "secret" in the first data directory.',
  );
}

function clockFinding({ skewMs }: DatabaseFacts): Finding {
  const topic = 'Clock';
  if (Math.abs(skewMs) < SECOND) return ok(topic, "It is within a second of the database's.");
  const seconds = Math.round(Math.abs(skewMs) / SECOND);
  return (Math.abs(skewMs) < MINUTE ? warn : fail)(
    topic,
    `It is ${seconds} s ${skewMs > 0 ? 'behind' : 'ahead of'} the database's.`,
    'Run NTP on both machines. Deadlines, schedules and the times of events go by this clock.',
  );
}

function providersFinding({ providers }: DatabaseFacts): Finding {
  const none = 'None yet. Only agents that Signalbox runs itself need one.';
  return ok('Providers', providers === 0 ? none : `${providers} connected.`);
}

function queueFindings({ queues }: DatabaseFacts): Finding[] {
  const topic = 'Queues';
  const findings = queues.flatMap(({ queue, waiting, running, oldestWaitSeconds, abandoned }) => {
    const start = 'Start a server with the role worker or all. If one is up, read its log.';
    if (abandoned > 0)
      return fail(topic, `${queue} has jobs that a dead server still holds: ${abandoned}.`, start);
    if (oldestWaitSeconds < LONG_WAIT_SECONDS) return [];

    const text = `${queue} has ${waiting} waiting, the oldest for ${Math.round(oldestWaitSeconds)} s`;
    return running === 0
      ? fail(topic, `${text}, and none running.`, start)
      : warn(topic, `${text}.`, 'Add a worker, or look in the log for jobs that fail or hang.');
  });
  return findings.length > 0 ? findings : [ok(topic, 'No job has waited for a minute.')];
}
