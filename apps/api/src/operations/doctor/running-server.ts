// The embedded database serves one process. While that is a server, the doctor asks the server.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { newToken } from '../../access/index.ts';
import { jsonOrText, readFileIfPresent, replaceFile, SECOND } from '../../platform/index.ts';
import type { MonitoringTokens } from '../monitoring-tokens.ts';
import { databaseFactsSchema, type DatabaseFacts } from './database-facts.ts';

const NOTE = 'server-address';
const noteSchema = z.object({ url: z.url(), token: z.string() });

/** Leaves the server's address in its data directory, with a token that lasts as long as it does. */
export async function leaveAddress(
  dataDir: string,
  url: string,
  tokens: MonitoringTokens,
): Promise<AsyncDisposable> {
  const path = join(dataDir, NOTE);
  const token = newToken();
  tokens.accept(token);
  await replaceFile(path, JSON.stringify({ url, token }));
  return { [Symbol.asyncDispose]: () => rm(path, { force: true }) };
}

/** Call it only while the directory is locked, since a killed server's address may be another's by now. */
export async function askRunningServer(dataDir: string): Promise<DatabaseFacts> {
  const note = noteSchema.safeParse(
    jsonOrText((await readFileIfPresent(join(dataDir, NOTE))) ?? ''),
  );
  if (!note.success) throw new Error('another process has it open, and that is no ready server');

  const { url, token } = note.data;
  const answer = await fetch(`${url}/diagnosis`, {
    headers: { authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(30 * SECOND),
  });
  if (!answer.ok) throw new Error(`the server at ${url} answered ${answer.status}`);
  return databaseFactsSchema.parse(await answer.json());
}
