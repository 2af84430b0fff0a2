import { createWriteStream } from 'node:fs';
import { mkdtempDisposable, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { request } from 'undici';
import { runSql } from '../../apps/api/test/support/install.ts';
import { runCommand } from '../../apps/api/test/support/server-process.ts';
import type { SigningKey, Verification } from '../../packages/contracts/src/index.ts';
import { miss, rounded } from '../compare.ts';
import { liveBytes, MB } from '../memory/gauges.ts';
import { SERVER_ENTRY } from '../stage.ts';
import type { Company } from './company.ts';
import { EVENTS_PER_SESSION } from './history.ts';

/** A batch of checkpoints takes about half of this. */
const MAX_GROWTH = 20 * MB;
const OFFLINE_HEAP_MB = 32;
const SAMPLE_MS = 1000;
/** Exporting all takes minutes. */
const EXPORTED_SHARE = process.env.SIGNALBOX_FULL_SWEEP ? 1 : 0.1;

export async function measureVerification(company: Company): Promise<void> {
  const events = company.sessions * EVENTS_PER_SESSION;
  await watchingMemory(company, `Verifying ${events} events`, async () => {
    const { valid, checked, errors } = (await (
      await get(company, '/ledger/verify')
    ).json()) as Verification;
    if (!valid || checked < events)
      miss(`Verification checked ${checked} events, and found: ${JSON.stringify(errors[0])}`);
  });
}

export async function measureExport(company: Company): Promise<void> {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'signalbox-export-'));
  const file = join(folder.path, 'sessions.jsonl');
  const sessions = company.sessions * EXPORTED_SHARE;
  const [{ last }] = (await runSql(
    company.databaseUrl,
    `SELECT started_at AS last FROM sessions ORDER BY started_at OFFSET ${sessions - 1} LIMIT 1`,
  )) as [{ last: Date }];

  await watchingMemory(company, `Exporting the oldest ${sessions} sessions`, async () => {
    const body = await get(company, `/sessions/export?to=${last.toISOString()}`);
    await pipeline(body, createWriteStream(file));
  });

  const { publicKey } = (await company.admin.read('/ledger/key')) as SigningKey;
  const { code, output } = await runCommand(SERVER_ENTRY, ['verify', file, '--key', publicKey], {
    NODE_OPTIONS: `--max-old-space-size=${OFFLINE_HEAP_MB}`,
  });
  const size = Math.round((await stat(file)).size / MB);
  console.log(`Verifying that file of ${size} MB in a heap of ${OFFLINE_HEAP_MB} MB: ${output}`);
  if (code !== 0) miss('The export did not verify offline.');
  // The administrator lacks the label of a few.
  if (!(Number(/sessions: (\d+)/.exec(output)?.[1]) > 0.95 * sessions))
    miss('The export lacks sessions.');
}

/** `fetch` would give up on an answer after five minutes. */
async function get({ admin }: Company, path: string) {
  const options = { headers: admin.headers, headersTimeout: 0 };
  const { statusCode, body } = await request(`${admin.baseUrl}/api/v1${path}`, options);
  if (statusCode !== 200) throw new Error(`${path} answered ${statusCode}: ${await body.text()}`);
  return body;
}

async function watchingMemory(
  company: Company,
  name: string,
  work: () => Promise<void>,
): Promise<void> {
  const before = await liveBytes(company);
  const startedAt = performance.now();
  const done = work().then(() => true);
  let peak = before;
  while (!(await Promise.race([done, delay(SAMPLE_MS, false)])))
    peak = Math.max(peak, await liveBytes(company));

  const seconds = Math.round((performance.now() - startedAt) / 1000);
  console.log(`${name}: ${seconds} s, at most ${rounded((peak - before) / MB)} MB more in use`);
  if (peak - before > MAX_GROWTH) miss(`That should be under ${MAX_GROWTH / MB} MB.`);
}
