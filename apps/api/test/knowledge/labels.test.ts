import sql, { raw } from 'sql-template-tag';
import { afterAll, describe, expect, it } from 'vitest';
import { Authenticator } from '../../src/access/index.ts';
import { Clearance } from '../../src/knowledge/clearance.ts';
import { VectorSearch } from '../../src/knowledge/search/vector-search.ts';
import { Database } from '../../src/platform/index.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Library } from '../support/knowledge.ts';
import { expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { sourceFields } from '../support/source-calls.ts';

const signalbox = await signalboxForFile();
const { admin, given, server } = signalbox;
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());

const keeper = await given.user('admin', { labels: ['hr', 'legal'] });
const newLibrary = async (fields: object = {}) =>
  Library.create(keeper.api, { ...(await embeddings.settings(admin)), ...fields });
const db = server.app.get(Database);

async function readingAs<Result>(userId: string, work: (ctx: any) => Promise<Result>) {
  return server.app.get(Clearance).read(await server.app.get(Authenticator).actingAs(userId), work);
}

it('is kept by Postgres from a query with no filter, in every table', async () => {
  const library = await newLibrary();
  const [document] = await library.add({ 'pay.txt': 'The pay scale.' }, { labels: 'hr' });
  await keeper.api.make(`${library.path}/questions`, {
    query: 'pay',
    answers: [{ documentId: document.id }],
  });
  const { id } = await keeper.api.make('/knowledge/sources', {
    ...sourceFields(library.id, signalbox.tools.url),
    labels: ['hr'],
  });
  await signalbox.sql(`INSERT INTO knowledge_source_files VALUES ($1, 'pay.txt', '', 3, 'Pay')`, [
    id,
  ]);
  const outsider = await given.user('admin', { labels: ['legal'] });
  const tables = await signalbox.sql(
    `SELECT tablename FROM pg_tables WHERE tablename LIKE 'knowledge%' ORDER BY 1`,
  );

  const tablesWithRows = (userId: string) =>
    readingAs(userId, async (ctx) => {
      const names = [];
      for (const { tablename } of tables) {
        if (await db.first(ctx, sql`SELECT FROM ${raw(tablename)}`))
          names.push(tablename.replace('knowledge_', ''));
      }
      return names;
    });
  expect(await tablesWithRows(outsider.id)).toEqual([
    'assignments',
    'collections',
    'indexes',
    'sources',
  ]);
  expect(await tablesWithRows(keeper.id)).toHaveLength(tables.length - ['evaluations'].length);
});

it("needs the collection's labels and the document's, from the user or their groups", async () => {
  const library = await newLibrary({ labels: ['hr'] });
  const [document] = await library.add({ 'case.txt': 'The tribunal case.' }, { labels: 'legal' });
  const group = await given.group({ labels: ['legal'] });
  const user = await given.user('member', { labels: ['hr'] });
  const found = () => library.as(user.api).namesFound('tribunal');

  expect(await found()).toEqual([]);
  await admin.patch(`/users/${user.id}`, { groupIds: [group.id] });
  expect(await found()).toEqual(['case.txt']);
  expect(await library.as(admin).namesFound('tribunal', { asUserId: user.id })).toEqual([
    'case.txt',
  ]);
  await admin.patch(`/groups/${group.id}`, { labels: [] });
  expect(await found()).toEqual([]);
  await keeper.api.patch(`/knowledge/${document.id}`, { labels: [] });
  expect(await found()).toEqual(['case.txt']);
  await admin.patch(`/users/${user.id}`, { labels: [] });
  expectProblem(await user.api.get(library.path), 404);
});

it('gives an administrator no way in but a label', async () => {
  const library = await newLibrary({ labels: ['hr'] });
  const [{ id }] = await library.add({ 'pay.txt': 'The pay scale.' });

  expect(await admin.read(library.path)).toMatchObject({
    locked: true,
    documentCount: 0,
    chunkCount: 0,
  });
  expect(await library.as(admin).search('pay')).toEqual([]);
  expectProblem(await admin.patch(`/knowledge/${id}`, { labels: [] }), 404);
  expectProblem(await admin.delete(`/knowledge/${id}`), 404);
  expectProblem(await admin.post(`/knowledge/${id}/retry`), 404);
});

it('lets no score depend on a passage that the reader may not see', async () => {
  const library = await newLibrary();
  await library.add({ 'a.txt': 'takeover rumours', 'b.txt': 'lunch menu' });
  const scores = async () =>
    (await library.as(admin).search('takeover lunch', { mode: 'KEYWORD' })).map(
      ({ score }) => score,
    );
  const before = await scores();

  const [secret] = await library.add({ 'c.txt': 'The takeover is in May, and is long planned.' });
  expect(await scores()).not.toEqual(before);
  await keeper.api.patch(`/knowledge/${secret.id}`, { labels: ['legal'] });
  expect(await scores()).toEqual(before);
});

describe('uploading under a name that is taken', () => {
  it("keeps the document's labels, and can add to them", async () => {
    const library = await newLibrary();
    await library.add({ 'pay.txt': 'First.' }, { labels: 'hr' });

    expect(await library.add({ 'pay.txt': 'Second.' })).toMatchObject([{ labels: ['hr'] }]);
    expect(await library.add({ 'pay.txt': 'Third.' }, { labels: ' legal, ' })).toMatchObject([
      { labels: ['hr', 'legal'] },
    ]);
  });

  it('neither replaces nor reveals a document that the uploader may not read', async () => {
    const library = await newLibrary();
    const [secret] = await library.add({ 'plan.txt': 'Secret.' }, { labels: 'hr' });
    const member = library.as((await given.user('member')).api);

    const [own] = await member.upload({ 'plan.txt': 'Secret.' });
    expect(own).toMatchObject({ outcome: 'ADDED', status: 'PROCESSING' });
    expect(own.id).not.toBe(secret.id);
    // Of the two, a new version goes to the guarded one.
    expect(await library.upload({ 'plan.txt': 'More secret.' })).toMatchObject([{ id: secret.id }]);
  });
});

it('finds the few permitted passages although HNSW gives up among the forbidden', async () => {
  const library = await newLibrary(await embeddings.settings(admin, 4));
  const [secret] = await library.add({ 'pay.txt': 'Salaries' }, { labels: 'hr' });
  await library.add({ 'a.txt': 'Soup', 'b.txt': 'Parking', 'c.txt': 'Lifts' });
  const reader = await given.user('member');
  // The provider's vectors are all positive, so these crowd around the query and far from them.
  const query = [-1, -1, -1, -1];
  await signalbox.sql(
    `INSERT INTO knowledge_vectors (build_id, position, index_id, dimensions, embedding)
     SELECT id, n, index_id, 4, ARRAY[sin(n) - 2, sin(2 * n) - 2, sin(3.1 * n) - 2, sin(0.7 * n) - 2]::vector
       FROM knowledge_builds, generate_series(1, 1500) AS n WHERE document_id = $1`,
    [secret.id],
  );

  const { byGraph, found } = await readingAs(reader.id, async (ctx) => {
    // As on a large collection: the planner takes the graph, and the scan ends before the graph does.
    await db.adHoc(
      ctx,
      sql`SELECT set_config('enable_sort', 'off', true), set_config('hnsw.max_scan_tuples', '1', true)`,
    );
    const shelf = await db.one<any>(
      ctx,
      sql`SELECT * FROM knowledge_shelves WHERE collection_id = ${library.id}`,
    );
    const readable = [{ ...shelf, shelfIds: [shelf.id], chunks: 20_000 }];
    const ranked = await server.app.get(VectorSearch).rank(ctx, readable, query);
    const nearest = await db.adHoc(
      ctx,
      sql`SELECT FROM knowledge_vectors WHERE dimensions = 4 AND index_id = ${shelf.indexId}
           ORDER BY embedding::vector(4) <=> ${JSON.stringify(query)}::vector(4) LIMIT 3`,
    );
    return { byGraph: nearest, found: ranked };
  });

  expect(byGraph.length).toBeLessThan(3);
  expect(found).toHaveLength(3);
});
