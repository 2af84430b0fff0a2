import { setTimeout as delay } from 'node:timers/promises';
import {
  checkRunDetailSchema,
  checkRunSchema,
  idSchema,
  LIMITS,
  listOf,
  problemSchema,
  suiteSchema,
  type CheckRunDetail,
} from '@signalbox/contracts';
import type { z } from 'zod';
import { StartupError } from '../../platform/offline.ts';
import { printable } from '../output.ts';
import type { Server, ServerAnswer } from '../server.ts';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;
/** A run outlives a restart of its server, so the wait does too. */
const OUTAGE_MS = 60_000;

/** Starts a run and gives it once it has ended. One that takes too long is cancelled. */
export async function runSuite(
  server: Server,
  suite: string,
  timeoutSeconds: number,
): Promise<CheckRunDetail> {
  const started = await server.send('POST', `/checks/suites/${await idOf(server, suite)}/runs`);
  const path = `/checks/runs/${read(started, checkRunSchema).id}`;
  const deadline = performance.now() + timeoutSeconds * 1000;

  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(pauseMs * 1.5, LONGEST_PAUSE_MS)) {
    await delay(pauseMs);
    const run = read(await getPatiently(server, path), checkRunDetailSchema);
    if (run.status !== 'RUNNING') return run;
    if (performance.now() < deadline) continue;

    process.stderr.write(`The run did not end within ${timeoutSeconds} seconds.\n`);
    const cancelled = await server.send('POST', `${path}/cancel`);
    // 409: it has ended meanwhile.
    if (cancelled.status !== 409) read(cancelled, checkRunSchema);
  }
}

async function idOf(server: Server, suite: string): Promise<string> {
  if (idSchema.safeParse(suite).success) return suite;
  const query = new URLSearchParams({ q: suite, size: String(LIMITS.pageSize) });
  const answer = await server.send('GET', `/checks/suites?${query.toString()}`);
  const { content } = read(answer, listOf(suiteSchema.pick({ id: true, name: true })));
  const ids = content
    .filter(({ name }) => name.toLowerCase() === suite.toLowerCase())
    .map(({ id }) => id);

  if (ids[0] === undefined) throw new StartupError(`There is no suite named "${suite}".`);
  if (ids.length === 1) return ids[0];
  throw new StartupError(`Several suites are named "${suite}". Give an id: ${ids.join(', ')}`);
}

async function getPatiently(server: Server, path: string): Promise<ServerAnswer> {
  const deadline = performance.now() + OUTAGE_MS;
  while (performance.now() < deadline) {
    const answer = await server.send('GET', path).catch(() => undefined);
    if (answer && answer.status < 500 && answer.status !== 429) return answer;
    await delay(LONGEST_PAUSE_MS);
  }
  return server.send('GET', path);
}

function read<Body>({ status, body }: ServerAnswer, schema: z.ZodType<Body>): Body {
  const parsed = schema.safeParse(body);
  if (parsed.success) return parsed.data;
  const detail = problemSchema.safeParse(body).data?.detail;
  throw new StartupError(
    printable(detail ?? `The server answered ${status}, and not as Signalbox does.`),
  );
}
