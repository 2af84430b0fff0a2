import { randomBytes } from 'node:crypto';
import { LIMITS } from '@signalbox/contracts';
import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { docxOf, pdfOf } from '../support/documents.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { formOf, Library, readUntil, settled } from '../support/knowledge.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, server, sql } = await signalboxForFile();
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());
afterEach(() => void (embeddings.intercept = () => undefined));

const newLibrary = async (fields: object = {}, dimensions?: number) =>
  Library.create(admin, { ...(await embeddings.settings(admin, dimensions)), ...fields });

/** Holds back the answers for passages with this word, until it is disposed of. */
function holding(word: string) {
  const arrived = Promise.withResolvers<void>();
  const released = Promise.withResolvers<void>();
  embeddings.intercept = (texts) => {
    if (!texts.some((text) => text.includes(word) && text !== word)) return undefined;
    arrived.resolve();
    return released.promise;
  };
  return { arrived: arrived.promise, [Symbol.dispose]: released.resolve };
}

const lines = (count: number, word: string) =>
  Array.from(
    { length: count },
    (_, at) => `The ${word} has the number ${at} and is one of many.`,
  ).join('\n\n');

const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

const TABLES = [
  'files',
  'file_parts',
  'builds',
  'chunks',
  'vectors',
  'postings',
  'term_counts',
  'shelves',
];
const rowCounts = () =>
  sql(
    TABLES.map((name) => `SELECT '${name}' AS name, count(*) FROM knowledge_${name}`).join(
      ' UNION ALL ',
    ),
  );
const idle = () =>
  expect
    .poll(() => sql(`SELECT FROM pgboss.job WHERE name ~ 'document|index' AND state < 'completed'`))
    .toEqual([]);

describe('an upload', () => {
  it('indexes each file by itself, and a bad one fails alone with its cause', async () => {
    const library = await newLibrary();
    const documents = await library.add({
      'Résumé “final”.PDF': pdfOf(['The first page.', 'Walruses rest on ice.']),
      'guide.docx': docxOf([
        { heading: 'Prices' },
        {
          table: [
            ['Item', 'Cost'],
            ['Kettle', '12'],
          ],
        },
      ]),
      'empty.txt': '',
      'broken.pdf': '%PDF-1.7 and then nothing',
      'photo.png': PNG_START,
    });

    expect(documents).toMatchObject([
      {
        name: 'Résumé “final”.PDF',
        status: 'INDEXED',
        format: 'PDF',
        pageCount: 2,
        chunkCount: 2,
        error: null,
      },
      { status: 'INDEXED', format: 'DOCX', searchable: true, progress: null },
      { status: 'FAILED', error: expect.stringMatching(/empty/), chunkCount: 0, searchable: false },
      { status: 'FAILED', error: expect.stringMatching(/damaged|corrupt/) },
      { status: 'FAILED', error: expect.stringMatching(/image/i) },
    ]);
    expect((await library.search('walrus'))[0]).toMatchObject({
      page: 2,
      text: 'Walruses rest on ice.',
    });
    expect((await library.search('kettle'))[0]).toMatchObject({
      heading: 'Prices',
      text: expect.stringMatching(/Item: Kettle\W+Cost: 12/),
    });
    const failed = await admin.readAll(`/knowledge?collectionId=${library.id}&status=failed`);
    expect(failed).toHaveLength(3);
    expectProblem(await admin.get(`/knowledge/${documents[2].id}/text`), 409, 'NO_TEXT');
  });

  it('gives back its text as text, and its original byte for byte under its own name', async () => {
    const html = '<script>alert(1)</script> stays text';
    const large = Buffer.concat([PNG_START, randomBytes(2_500_000)]);
    const [note, binary] = await (
      await newLibrary()
    ).add({ 'note.txt': html, 'a "b"; ü.bin': large });

    const text = await admin.get(`/knowledge/${note.id}/text`);
    expect([text.text, text.headers.get('content-type')]).toEqual([
      html,
      'text/plain; charset=utf-8',
    ]);
    const original = await fetch(`${server.url}/api/v1/knowledge/${binary.id}/download`, {
      headers: admin.headers,
    });
    expect(original.headers.get('content-disposition')).toBe(
      `attachment; filename="a__b____.bin"; filename*=UTF-8''a%20%22b%22%3B%20%C3%BC.bin`,
    );
    expect(large.equals(await original.bytes())).toBe(true);
  });

  it('is refused whole when it is too large or malformed', async () => {
    const { id } = await newLibrary();
    const send = (form: FormData) => admin.post('/knowledge/upload', form);
    const twice = formOf({ collectionId: id }, { 'a.txt': 'One' });
    twice.append('file', new Blob(['Two']), 'a.txt');
    const huge = { 'a.txt': 'Fine', 'huge.txt': Buffer.alloc(LIMITS.documentBytes + 1) };
    const many = Object.fromEntries(
      Array.from({ length: LIMITS.uploadFiles + 1 }, (_, at) => [`${at}.txt`, 'A']),
    );
    const cutShort =
      '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nCut';

    expect(expectProblem(await send(formOf({ collectionId: id }, huge)), 413).detail).toContain(
      '"huge.txt" is larger',
    );
    expectProblem(await send(formOf({ collectionId: id }, many)), 413);
    expectInvalid(await send(twice), 'file');
    expectInvalid(await send(formOf({ collectionId: id }, {})), 'file');
    expectInvalid(await send(formOf({}, { 'a.txt': 'A' })), 'collectionId');
    expectInvalid(await send(formOf({ collectionId: id, label: 'hr' }, { 'a.txt': 'A' })), 'label');
    expectProblem(await admin.post('/knowledge/upload', { collectionId: id }), 415);
    expectProblem(
      await admin.post('/knowledge/upload', cutShort, {
        'content-type': 'multipart/form-data; boundary=b',
      }),
      400,
    );
    expectProblem(await admin.post('/knowledge/search', twice), 415);
    expect(await admin.readAll(`/knowledge?collectionId=${id}`)).toEqual([]);
  });

  it('shows its progress, and is searchable only once it is whole', async () => {
    const library = await newLibrary({ chunkSize: 16 });
    let id = '';
    {
      using _held = holding('number 20');
      [{ id }] = await library.upload({ 'long.txt': lines(40, 'badger') });
      const document = await readUntil(
        admin,
        `/knowledge/${id}`,
        ({ progress }) => progress.done > 0,
      );
      expect(document.progress).toEqual({ stage: 'EMBEDDING', done: 16, total: 40 });
      expect(await library.search('badger')).toEqual([]);
    }
    expect(await settled(admin, id)).toMatchObject({ status: 'INDEXED', chunkCount: 40 });
    const chunks = await admin.readAll(`/knowledge/${id}/chunks`);
    expect(chunks.map(({ position }) => position)).toEqual([...Array(40).keys()]);
  });

  it('says that the model failed, and goes on from there when it is retried', async () => {
    const library = await newLibrary({ chunkSize: 16 });
    embeddings.intercept = (texts) =>
      texts.some((text) => text.includes('number 20')) ? 401 : undefined;
    const [document] = await library.add({ 'long.txt': lines(20 + 1, 'stoat') });
    expect(document).toMatchObject({
      status: 'FAILED',
      error: expect.stringMatching(/words-64 failed.*401/),
    });

    embeddings.intercept = () => undefined;
    await admin.make(`/knowledge/${document.id}/retry`);
    expect(await settled(admin, document.id)).toMatchObject({ status: 'INDEXED', chunkCount: 21 });
    expect(
      embeddings.texts.filter((text) => text.includes('stoat has the number 0 ')),
    ).toHaveLength(1);
    expectProblem(await admin.post(`/knowledge/${document.id}/retry`), 409, 'NOT_FAILED');
  });
});

describe('a file with the same name', () => {
  it('replaces the document in one step', async () => {
    const library = await newLibrary();
    const [first] = await library.add(
      { 'policy.txt': 'The limit is ten.' },
      { description: 'Rules' },
    );
    const texts = async () => (await library.search('limit')).map(({ text }) => text);
    {
      using held = holding('twenty');
      expect(await library.upload({ 'policy.txt': 'The limit is twenty.' })).toMatchObject([
        { id: first.id, outcome: 'REPLACED' },
      ]);
      await held.arrived;
      expect(await texts()).toEqual(['The limit is ten.']);
    }
    expect(await settled(admin, first.id)).toMatchObject({ description: 'Rules', chunkCount: 1 });
    expect(await texts()).toEqual(['The limit is twenty.']);
    expect(await library.search('ten', { mode: 'KEYWORD' })).toEqual([]);
    expect(
      await sql('SELECT FROM knowledge_files WHERE document_id = $1', [first.id]),
    ).toHaveLength(1);
    expect(await library.upload({ 'policy.txt': 'The limit is twenty.' })).toMatchObject([
      { outcome: 'UNCHANGED', status: 'INDEXED' },
    ]);
  });

  it('leaves the earlier version searchable if it cannot be read', async () => {
    const library = await newLibrary();
    await library.add({ 'policy.txt': 'The limit is ten.' });
    const [document] = await library.add({ 'policy.txt': '' });

    expect(document).toMatchObject({ status: 'FAILED', searchable: true });
    expect(await library.namesFound('limit')).toEqual(['policy.txt']);
    expect((await admin.get(`/knowledge/${document.id}/text`)).text).toBe('The limit is ten.');
  });

  it('wins over an earlier one that is indexed later', async () => {
    const library = await newLibrary();
    {
      using held = holding('slow');
      await library.upload({ 'race.txt': 'The slow version.' });
      await held.arrived;
      await library.add({ 'race.txt': 'The quick version.' });
    }
    await idle();
    expect(await library.search('version')).toMatchObject([{ text: 'The quick version.' }]);
  });
});

describe('deleting', () => {
  it('a document leaves nothing of it, and indexing in flight cannot bring it back', async () => {
    const library = await newLibrary({ chunkSize: 16 });
    await library.add({ 'stays.txt': 'The weasel stays.' });
    await idle();
    const before = await rowCounts();

    const [whole] = await library.add({ 'whole.txt': lines(3, 'weasel') });
    {
      using _held = holding('number 20');
      const [half] = await library.upload({ 'half.txt': lines(40, 'weasel') });
      await readUntil(admin, `/knowledge/${half.id}`, ({ progress }) => progress.done > 0);
      await admin.delete(`/knowledge/${half.id}`);
      await admin.delete(`/knowledge/${whole.id}`);
    }
    await idle();

    expect(await rowCounts()).toEqual(before);
    expect(await library.namesFound('weasel')).toEqual(['stays.txt']);
  });

  it('a collection leaves nothing of it, and frees its provider', async () => {
    const before = await rowCounts();
    const library = await newLibrary();
    await library.add({ 'a.txt': 'An otter.' });
    const { embeddingProviderId } = await admin.read(library.path);
    expectProblem(await admin.delete(`/providers/${embeddingProviderId}`), 409, 'IN_USE');

    await admin.delete(library.path);
    expect(await rowCounts()).toEqual(before);
  });
});

describe('new settings', () => {
  it('are built in the background and then switched to, with uploads that came meanwhile', async () => {
    const library = await newLibrary();
    await library.add({
      'slow.txt': 'The slow marten.',
      'long.txt': lines(4, 'marten'),
      'empty.txt': '',
    });
    {
      using held = holding('slow');
      await admin.patch(library.path, { embeddingModel: 'words-96', chunkSize: 16 });
      await held.arrived;
      await library.add({ 'late.txt': 'A late marten.' });

      expect(await admin.read(library.path)).toMatchObject({
        dimensions: 64,
        chunkCount: 3,
        rebuild: { embeddingModel: 'words-96', chunkSize: 16, total: 4, error: null },
      });
      expect(await library.search('marten', { mode: 'VECTOR' })).toHaveLength(3);
    }

    expect(await library.rebuilt()).toMatchObject({
      dimensions: 96,
      chunkCount: 6,
      failedCount: 1,
      rebuild: null,
    });
    expect(await library.search('marten', { mode: 'VECTOR', topK: 10 })).toHaveLength(6);
    await idle();
    expect(
      await sql(
        `SELECT DISTINCT vector_dims(embedding) AS size FROM knowledge_vectors
          WHERE index_id IN (SELECT id FROM knowledge_indexes WHERE collection_id = $1)`,
        [library.id],
      ),
    ).toEqual([{ size: 96 }]);
    expect(
      await sql(`SELECT FROM pg_indexes WHERE indexname = 'knowledge_vectors_96'`),
    ).toHaveLength(1);
  });

  it('are not switched to at the cost of a document, until a retry succeeds', async () => {
    const library = await newLibrary();
    await library.add({ 'a.txt': 'A polecat.', 'b.txt': 'A ferret.' });
    embeddings.intercept = (texts) => (texts.includes('A ferret.') ? 400 : undefined);
    await admin.patch(library.path, { embeddingModel: 'words-32' });

    expect(await library.rebuilt()).toMatchObject({
      dimensions: 64,
      rebuild: { error: expect.stringContaining('400') },
    });
    expect((await library.namesFound('ferret'))[0]).toBe('b.txt');

    embeddings.intercept = () => undefined;
    await admin.make(`${library.path}/rebuild`);
    expect(await library.rebuilt()).toMatchObject({ dimensions: 32, chunkCount: 2, rebuild: null });
  });

  it.for([
    [{ chunkSize: 100, chunkOverlap: 100 }, 'chunkOverlap'],
    [{ embeddingModel: '../../etc', embeddingProviderId: null }, 'embeddingModel'],
    [
      { embeddingProviderId: '11111111-1111-4111-8111-111111111111', embeddingModel: 'a' },
      'embeddingProviderId',
    ],
    [{ tokenizer: 'a/b' }, 'tokenizer'],
  ] as const)('such as %j are refused', async ([fields, path]) => {
    expectInvalid(await admin.post('/knowledge/collections', { name: 'Refused', ...fields }), path);
  });
});

describe("a provider's model", () => {
  it('that is down leaves the keywords, with a warning', async () => {
    const library = await newLibrary();
    await library.add({ 'a.txt': 'A mink.' });
    embeddings.intercept = () => 503;
    const search = (mode: string) =>
      admin.post('/knowledge/search', { collectionId: library.id, query: 'mink', mode });

    expect((await search('HYBRID')).body).toMatchObject({
      results: [{ documentName: 'a.txt', similarity: null }],
      warnings: [expect.stringMatching(/^Only keywords.*503/)],
    });
    expectProblem(await search('VECTOR'), 503, 'MODEL_UNAVAILABLE');
  });

  it('can be searched together with one of another size, also one too wide for a plain index', async () => {
    const [narrow, wide] = [await newLibrary(), await newLibrary({}, 3072)];
    await narrow.add({ 'narrow.txt': 'wolverine' });
    await wide.add({ 'wide.txt': 'wolverine' });

    const { results } = await admin.make('/knowledge/search', {
      query: 'wolverine',
      mode: 'VECTOR',
      topK: 2,
    });
    expect(results).toMatchObject([
      { similarity: expect.closeTo(1) },
      { similarity: expect.closeTo(1) },
    ]);
  });
});
