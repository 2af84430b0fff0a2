import type { QueryRunner } from 'typeorm';
import { errorMessage } from '../errors.ts';
import { StartupError } from '../startup-error.ts';
import { isDatabaseUnavailable } from './faults.ts';

export interface ServerFacts {
  major: number;
  encoding: string;
  /** The installed version, else the one that could be installed. */
  pgvector: string | null;
}

const SERVER_FACTS = `
  SELECT current_setting('server_version_num')::int / 10000 AS major,
         current_setting('server_encoding') AS encoding,
         (SELECT coalesce(installed_version, default_version)
            FROM pg_available_extensions WHERE name = 'vector') AS pgvector`;

/** What keeps Signalbox from using this server, as the end of a sentence. */
export function shortcomingOf({ major, encoding, pgvector }: ServerFacts): string | undefined {
  if (major < 15) return `is version ${major}; Signalbox needs 15 or later`;
  if (encoding !== 'UTF8') return `has the encoding ${encoding}; Signalbox needs UTF8`;
  if (pgvector === null) return 'has no pgvector extension; install pgvector 0.8 or later';
  if (pgvector.localeCompare('0.8', 'en', { numeric: true }) < 0) {
    return `has pgvector ${pgvector}; Signalbox needs 0.8 or later`;
  }
  return undefined;
}

export async function checkPrerequisites(runner: QueryRunner): Promise<void> {
  const [facts] = (await runner.query(SERVER_FACTS)) as [ServerFacts];
  const shortcoming = shortcomingOf(facts);
  if (shortcoming) throw new StartupError(`The Postgres in DATABASE_URL ${shortcoming}.`);

  try {
    await runner.query('CREATE EXTENSION IF NOT EXISTS vector');
  } catch (error) {
    if (isDatabaseUnavailable(error)) throw error;
    throw new StartupError(
      `The user in DATABASE_URL cannot enable pgvector (${errorMessage(error)}). ` +
        'As a superuser, run CREATE EXTENSION vector in that database once.',
    );
  }
}
