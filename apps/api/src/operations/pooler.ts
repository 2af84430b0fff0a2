import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Client } from 'pg';
import { errorCode, SECOND, type Config } from '../platform/index.ts';

export interface PoolerFault {
  text: string;
  advice: string;
}

const HEARING_MS = 3 * SECOND;
const DUPLICATE_STATEMENT = '42P05';

/**
 * Tries what a pooler in transaction mode breaks. Neither fault would be loud: servers would run
 * each other's statements, and the bus's `synchronous_commit = off` would reach real commits.
 */
export async function findPoolerFault(config: Config): Promise<PoolerFault | undefined> {
  const { databaseUrl, directDatabaseUrl } = config;
  if (databaseUrl === undefined) return undefined;

  if (!(await passes(databaseUrl, keepsStatementsApart))) {
    return {
      text: 'The pooler in DATABASE_URL mixes up the prepared statements of its clients.',
      advice:
        'Use session pooling, or PgBouncer 1.21 or later with max_prepared_statements = 1000.',
    };
  }
  if (!(await passes(directDatabaseUrl ?? databaseUrl, passesNotifications))) {
    const setting = directDatabaseUrl ? 'SIGNALBOX_DIRECT_DATABASE_URL' : 'DATABASE_URL';
    return {
      text: `The pooler in ${setting} does not pass on notifications.`,
      advice: 'Set SIGNALBOX_DIRECT_DATABASE_URL to Postgres itself, or use session pooling.',
    };
  }
  return undefined;
}

async function passes(
  connectionString: string,
  trial: (first: Client, second: Client) => Promise<boolean>,
): Promise<boolean> {
  await using clients = new AsyncDisposableStack();
  const connect = async (): Promise<Client> => {
    const client = new Client({ connectionString, connectionTimeoutMillis: 10 * SECOND });
    // The statement under way fails too, and that is what gets reported.
    await client.on('error', () => {}).connect();
    return clients.adopt(client, () => client.end());
  };

  const first = await connect();
  return (await isDirect(first)) || (await trial(first, await connect()));
}

/** A pooler greets its clients with a process id that it has made up. */
async function isDirect(client: Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return 'processID' in client && client.processID === rows[0]?.pid;
}

async function keepsStatementsApart(first: Client, second: Client): Promise<boolean> {
  const name = `trial_${randomUUID()}`;
  try {
    await first.query({ name, text: 'SELECT 1' });
    await second.query({ name, text: 'SELECT 2' });
    return true;
  } catch (error) {
    if (errorCode(error) === DUPLICATE_STATEMENT) return false;
    throw error;
  }
}

async function passesNotifications(listener: Client, sender: Client): Promise<boolean> {
  await listener.query('LISTEN signalbox_trial');
  const giveUp = new AbortController();
  const heard = once(listener, 'notification', { signal: giveUp.signal }).then(
    () => true,
    () => false,
  );
  await sender.query('NOTIFY signalbox_trial');
  setTimeout(() => giveUp.abort(), HEARING_MS).unref();
  const outcome = await heard;
  await listener.query('UNLISTEN signalbox_trial');
  return outcome;
}
