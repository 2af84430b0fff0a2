import { setTimeout as delay } from 'node:timers/promises';
import { runSql } from '../../apps/api/test/support/install.ts';
import { Library, type Files } from '../../apps/api/test/support/knowledge.ts';
import { uploadInBatches } from '../../apps/api/test/support/retrieval-sets.ts';
import type { Collection } from '../../packages/contracts/src/index.ts';
import { miss, quantile, timed } from '../compare.ts';
import type { Stage } from '../stage.ts';
import { openBareModel } from './bare-model.ts';

const MIN_SHARE_OF_BARE_RATE = 0.8;
const MAX_P95_MS = 200;
const PROBE_EVERY_MS = 1000;
const BARE_SAMPLE = 600;

/** Uploads the files into a new collection, and compares the rate with the model's own. */
export async function measureIngestion(stage: Stage, name: string, files: Files): Promise<Library> {
  const { admin, databaseUrl } = stage;
  // This also downloads and loads the model, which is no part of the rate.
  const other = await Library.create(admin);
  await other.add({ 'note.txt': 'The office is closed on public holidays.' });
  const library = await Library.create(admin);

  const startedAt = Date.now();
  let isUploaded = false;
  const uploaded = uploadInBatches(library, files).finally(() => (isUploaded = true));
  const lists: number[] = [];
  const searches: number[] = [];
  const isBusy = async (): Promise<boolean> =>
    (
      await runSql(
        databaseUrl,
        `SELECT FROM pgboss.job WHERE name = 'build-document' AND state < 'completed' LIMIT 1`,
      )
    ).length > 0;
  while (!isUploaded || (await isBusy())) {
    lists.push(await timed(() => admin.read('/sessions'))());
    searches.push(await timed(() => other.search('When is the office shut?'))());
    await delay(PROBE_EVERY_MS);
  }
  await uploaded;
  const [{ at }] = (await runSql(
    databaseUrl,
    `SELECT max(completed_on) AS at FROM pgboss.job WHERE name = 'build-document'`,
  )) as [{ at: Date }];
  const seconds = (at.getTime() - startedAt) / 1000;

  const { chunkCount, failedCount } = (await admin.read(library.path)) as Collection;
  const rate = chunkCount / seconds;
  const bareRate = await bareRateOn(stage, library);
  const p95 = { list: quantile(lists, 0.95), search: quantile(searches, 0.95) };
  console.log(
    `${name}: ${chunkCount} chunks at ${rate.toFixed(1)} a second, ${((100 * rate) / bareRate).toFixed(0)}% of the ` +
      `bare model's ${bareRate.toFixed(1)}. Meanwhile p95 was ${p95.list.toFixed(0)} ms for a list ` +
      `and ${p95.search.toFixed(0)} ms for a search.`,
  );
  if (failedCount > 0) miss(`${failedCount} documents of ${name} failed.`);
  if (rate < MIN_SHARE_OF_BARE_RATE * bareRate)
    miss(`Ingesting ${name} is below 80% of the bare rate.`);
  if (Math.max(p95.list, p95.search) > MAX_P95_MS)
    miss(`The API was slow while it ingested ${name}.`);
  return library;
}

/** Chunks a second of the model alone, in this process, on a sample of the same chunks. */
async function bareRateOn({ databaseUrl }: Stage, library: Library): Promise<number> {
  const chunks = (await runSql(
    databaseUrl,
    `SELECT text FROM knowledge_chunks JOIN knowledge_builds AS build ON build.id = build_id
      WHERE index_id IN (SELECT id FROM knowledge_indexes WHERE collection_id = '${library.id}')
      ORDER BY md5(text) LIMIT ${BARE_SAMPLE}`,
  )) as { text: string }[];
  const embed = await openBareModel();

  const startedAt = performance.now();
  for (const { text } of chunks) await embed(text);
  return chunks.length / ((performance.now() - startedAt) / 1000);
}
