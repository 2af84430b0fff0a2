import { mkdtempDisposable, readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { DEFAULT_EMBEDDING_MODEL } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { modelsDirIn } from '../../src/platform/config/models-dir.ts';
import { Library, readUntil, settled } from '../support/knowledge.ts';
import { sendJson, startLoopback } from '../support/loopback.ts';
import { expectProblem } from '../support/problems.ts';
import { ndcgAt10, readRetrievalSet, uploadInBatches } from '../support/retrieval-sets.ts';
import { signalboxForFile, startSignalbox } from '../support/signalbox.ts';
import { hasTestData } from '../support/test-data.ts';

const { admin, given } = await signalboxForFile();
const library = await Library.create(admin, { chunkSize: 1000 });
// This downloads the model, which the tests below then find in the cache.
await library.add({ 'first.txt': 'Hello.' });
const FOLDER = join(modelsDirIn(process.env), DEFAULT_EMBEDDING_MODEL);

it('never makes a chunk longer than the model reads, and so finds the end of a long text', async () => {
  const filler = 'Invoice 7f3a9c-0x41 (¥12,345.67) naïvely reconciled; 请核对发票。 '.repeat(25);
  const [document] = await library.add({
    'long.txt': `${filler}\n\nPenguins huddle together to keep warm.`,
  });
  const read = async (file: string) => JSON.parse(await readFile(join(FOLDER, file), 'utf8'));
  const tokenizer = new Tokenizer(
    await read('tokenizer.json'),
    await read('tokenizer_config.json'),
  );

  const sizes = (await admin.readAll(`/knowledge/${document.id}/chunks`)).map(
    ({ text }) => tokenizer.encode(text).ids.length,
  );
  expect(Math.max(...sizes)).toBeGreaterThan(450);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(512);
  expect((await admin.read(library.path)).effectiveChunkSize).toBe(510);
  expect(
    (await library.search('Antarctic birds in the cold', { mode: 'VECTOR' }))[0].text,
  ).toContain('Penguins');
});

it('says when the model cannot be had, shows its download after a retry, and downloads it once', async () => {
  const requests: string[] = [];
  const rest = Promise.withResolvers<void>();
  let isDown = true;
  await using hub = await startLoopback(async ({ url }, response) => {
    if (isDown) return sendJson(response, {}, 503);
    requests.push(url);
    const content = await readFile(join(FOLDER, url.split('/resolve/main/')[1]!)).catch(
      () => undefined,
    );
    if (!content) return sendJson(response, {}, 404);
    response.writeHead(200, { 'content-length': content.length }).write(content.subarray(0, 100));
    if (url.endsWith('.onnx')) await rest.promise;
    return response.end(content.subarray(100));
  });
  await using cache = await mkdtempDisposable(join(tmpdir(), 'signalbox-models-'));
  await using fresh = await startSignalbox({
    HF_ENDPOINT: hub.url,
    SIGNALBOX_MODELS_DIR: cache.path,
  });
  const own = await Library.create(fresh.admin);

  const [document] = await own.add({ 'a.txt': 'A cat sleeps.' });
  expect(document).toMatchObject({
    status: 'FAILED',
    error: expect.stringMatching(/MiniLM.* could not be loaded.*503/),
  });

  isDown = false;
  await fresh.admin.make(`/knowledge/${document.id}/retry`);
  const { progress } = await readUntil(
    fresh.admin,
    `/knowledge/${document.id}`,
    (body) => body.progress.done > 0,
  );
  expect(progress).toEqual({
    stage: 'DOWNLOADING_MODEL',
    done: 100,
    total: expect.closeTo(23e6, -6),
  });

  rest.resolve();
  expect((await settled(fresh.admin, document.id)).status).toBe('INDEXED');
  await own.add({ 'b.txt': 'A train leaves.' });
  expect((await own.namesFound('kitten'))[0]).toBe('a.txt');
  expect(requests).toEqual([...new Set(requests)]);
});

it('takes a folder as the model, and then downloads nothing', async () => {
  await using hub = await startLoopback((_request, response) => sendJson(response, {}, 503));
  await using offline = await startSignalbox({
    HF_ENDPOINT: hub.url,
    SIGNALBOX_EMBEDDING_MODEL: FOLDER,
  });
  const own = await Library.create(offline.admin);

  expect(await own.add({ 'a.txt': 'A cat sleeps.' })).toMatchObject([{ status: 'INDEXED' }]);
  expect(await offline.admin.read(own.path)).toMatchObject({ embeddingModel: FOLDER });
});

it('lets only those who manage models choose another download', async () => {
  const { api } = await given.user('member');
  expectProblem(
    await api.post('/knowledge/collections', { name: 'Large', embeddingModel: 'owner/model' }),
    403,
  );
});

it.runIf(hasTestData('the sample of SciFact'))(
  'ranks a sample of SciFact well',
  { timeout: 180_000 },
  async () => {
    const { files, queries: all } = readRetrievalSet('scifact');
    const queries = all.slice(0, 20);
    const names = [
      ...queries.flatMap(({ gains }) => [...gains.keys()]),
      ...Object.keys(files).slice(0, 30),
    ];
    const sample = await Library.create(admin);
    await uploadInBatches(sample, Object.fromEntries(names.map((name) => [name, files[name]!])));
    await readUntil(admin, sample.path, ({ processingCount }) => processingCount === 0);

    // By chance it would be about 0.1.
    for (const mode of ['HYBRID', 'VECTOR', 'KEYWORD']) {
      expect(await ndcgAt10(sample, queries, mode), mode).toBeGreaterThan(0.85);
    }
  },
);
