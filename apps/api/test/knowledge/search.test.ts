import { describe, expect, it } from 'vitest';
import { Library } from '../support/knowledge.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

const UNKNOWN_ID = '11111111-1111-4111-8111-111111111111';

const library = await Library.create(admin);
const documents = await library.add({
  'leave.md': '# Time off\n\nEmployees receive 25 days of paid vacation each year.',
  'laptops.txt': 'A stolen computer must be reported to the help desk within an hour.',
  'parts.csv': 'part,stock\nZX-9041,12\n',
  'kitchen.txt': 'The dishwasher is emptied by whoever arrives first in the morning.',
  '差旅.txt': '员工出差的住宿费用每晚不得超过五百元。',
  '経費.txt': 'コーヒーの領収書は月末までに経理部へ提出してください。',
  '휴가.txt': '연차는 입사일을 기준으로 계산합니다.',
});

it('indexes with the local model, and describes it', async () => {
  expect(documents.map(({ status, chunkCount }) => [status, chunkCount])).toEqual(
    documents.map(() => ['INDEXED', 1]),
  );
  expect(await admin.read(library.path)).toMatchObject({
    embeddingModel: 'Xenova/all-MiniLM-L6-v2',
    chunkSize: 500,
    effectiveChunkSize: 500,
    dimensions: 384,
    documentCount: 7,
    chunkCount: 7,
  });
  expect(await admin.read('/knowledge/models')).toMatchObject({ runtime: 'NATIVE', providers: [] });
});

it('finds a passage by its meaning, with no word in common', async () => {
  const query = 'How long can I go on holiday?';
  expect(await library.search(query, { mode: 'KEYWORD' })).toEqual([]);
  for (const mode of ['VECTOR', 'hybrid']) {
    const [best] = await library.search(query, { mode });
    expect(best).toMatchObject({ documentName: 'leave.md', heading: 'Time off', matches: [] });
  }
});

it('finds words by their stems, and says where they are', async () => {
  const [only, ...others] = await library.search('reporting computers', { mode: 'KEYWORD' });
  expect(others).toEqual([]);
  const marked = only.matches.map(({ start, end }: any) => only.text.slice(start, end));
  expect(marked).toEqual(['computer', 'reported']);
  expect(only.similarity).toBeGreaterThan(0.2);
});

it.for([
  ['zx-9041', 'parts.csv'],
  ['住宿费', '差旅.txt'],
  ['コーヒー', '経費.txt'],
  ['領収書', '経費.txt'],
  ['연차를', '휴가.txt'],
])('finds %s by keyword, and ranks it first when fused', async ([query, name]) => {
  expect(await library.namesFound(query!, { mode: 'KEYWORD' })).toEqual([name]);
  expect((await library.namesFound(query!))[0]).toBe(name);
});

it("marks an answer as strong and a stranger as weak, by the model's own bands", async () => {
  const results = await library.search('How many vacation days do employees get?', { topK: 7 });
  expect(results.map(({ strength }) => strength)).toEqual(['STRONG', ...Array(6).fill('WEAK')]);
});

it('gives a vector that does not depend on what else is embedded', async () => {
  const alone = await Library.create(admin);
  await alone.add({
    'alone.txt': 'A stolen computer must be reported to the help desk within an hour.',
  });
  const [first] = await alone.search('lost laptop', { mode: 'VECTOR' });
  const [second] = await library.search('lost laptop', { mode: 'VECTOR' });
  expect(first.similarity).toBeCloseTo(second.similarity, 5);
});

it('answers alike by GET and POST, and a longer list starts like a shorter one', async () => {
  const byGet = await admin.read(
    `/knowledge/search?query=stolen+dishwasher&collectionId=${library.id}`,
  );
  expect(byGet.results).toHaveLength(5);
  expect(byGet.results).toEqual(
    (await library.search('stolen dishwasher', { topK: 100 })).slice(0, 5),
  );
});

it('takes a query that is longer than the model reads, or has no words', async () => {
  expect((await library.namesFound('stolen computer '.repeat(600)))[0]).toBe('laptops.txt');
  expect(await library.search(`'); -- & | ! (`, { mode: 'KEYWORD' })).toEqual([]);
});

it('scores keywords with BM25', async () => {
  const small = await Library.create(admin);
  await small.add({ 'a.txt': 'otter otter river', 'b.txt': 'otter', 'c.txt': 'heron marsh' });
  const idf = Math.log(1 + (3 - 2 + 0.5) / (2 + 0.5));
  const bm25 = (count: number, length: number) =>
    (idf * count * 2.2) / (count + 1.2 * (0.25 + (0.75 * length) / 2));

  const results = await small.search('otter', { mode: 'KEYWORD' });
  expect(results.map(({ documentName, score }) => [documentName, score])).toEqual([
    ['b.txt', expect.closeTo(bm25(1, 1), 9)],
    ['a.txt', expect.closeTo(bm25(2, 3), 9)],
  ]);
});

describe('a search that cannot be made', () => {
  it.for([
    [{ query: '  ' }, 'query'],
    [{ query: 'a', topK: 101 }, 'topK'],
    [{ query: 'a', mode: 'FUZZY' }, 'mode'],
    [{ query: 'a', asUserId: UNKNOWN_ID }, 'asUserId'],
    [{ query: 'a', collectionId: UNKNOWN_ID, agentId: 'a' }, 'agentId'],
  ] as const)('names the field of %j', async ([input, path]) => {
    const { status, body } = await admin.post('/knowledge/search', input);
    expect([status, body.errors[0].path]).toEqual([400, path]);
  });

  it('as another user needs the right to manage users, and is audited', async () => {
    const member = await given.user('member');
    const input = { query: 'vacation', asUserId: member.id };
    expect((await member.api.post('/knowledge/search', input)).status).toBe(403);
    expect((await admin.read('/audit?type=knowledge')).content).toEqual([]);

    await admin.make('/knowledge/search', input);
    expect((await admin.read('/audit?type=knowledge')).content).toMatchObject([
      { type: 'knowledge.searched_as', data: { id: member.id } },
    ]);
  });
});

describe('test questions', () => {
  const [leave, laptops, , kitchen] = documents;

  it('report hit rate, MRR and nDCG against the previous run', async () => {
    const save = (query: string, answers: object[]) =>
      admin.make(`${library.path}/questions`, { query, answers });
    const run = (mode: string) => admin.make(`${library.path}/evaluations`, { mode, topK: 2 });
    expect((await admin.post(`${library.path}/evaluations`)).body.code).toBe('NO_QUESTIONS');

    const byMeaning = await save('holiday allowance', [
      { documentId: leave.id, passage: '25 days of paid vacation' },
    ]);
    await save('stolen computer reported dishwasher', [{ documentId: kitchen.id }]);
    expect(byMeaning.answers[0].documentName).toBe('leave.md');

    const first = await run('KEYWORD');
    const scores = { hitRate: 0.5, mrr: 0.25, ndcg: expect.closeTo(0.5 / Math.log2(3), 9) };
    expect(first).toMatchObject({ ...scores, previous: null });

    await save('lost laptop', [{ documentId: laptops.id }]);
    expect(await run('HYBRID')).toMatchObject({
      hitRate: 1,
      previous: { ...scores, id: first.id, mode: 'KEYWORD' },
      questions: [
        { rank: 1, previousRank: null, isNew: false },
        { rank: 2, previousRank: 2, isNew: false },
        { rank: 1, isNew: true },
      ],
    });
  });

  it("take only the collection's own documents as answers", async () => {
    const other = await Library.create(admin);
    const answer = await admin.post(`${other.path}/questions`, {
      query: 'a',
      answers: [{ documentId: leave.id }],
    });
    expect(answer.body.errors[0].path).toBe('answers.0.documentId');
  });
});
