import * as fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { SEED } from '../../../../scripts/testing/seed.ts';
import type { Client } from '../support/client.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { unique } from '../support/given.ts';
import { Library } from '../support/knowledge.ts';
import { operationsOf, perform } from '../support/operations.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const LABELS = ['red', 'green', 'blue'];
const ROLES = ['admin', 'admin', 'operator', 'reviewer', 'member', 'viewer'];
const ROUNDS = 6;
const CHANGES_PER_ROUND = 5;
/** In a document's name, description and text, and so in all that follows from them. */
const MARK = /zq\d+x/g;

const { admin, given } = await signalboxForFile({ SIGNALBOX_RATE_LIMIT: '1000000' });
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());

const keeper = await given.user('admin', { labels: LABELS });
const group = { ...(await given.group()), labels: [] as string[] };
const users = [];
for (const [at, role] of ROLES.entries()) {
  const isInGroup = at % 2 === 0;
  const user = await given.user(role, { groupIds: isInGroup ? [group.id] : [] });
  users.push({ ...user, role, isInGroup, labels: [] as string[] });
}
type User = (typeof users)[number];

// It repeats every mark that it is shown, in its answer and in a call that waits for approval.
const tool = await given.tool({ requireApproval: true });
const agent = await given.agent(
  ({ body, messages }) => {
    const text = `Seen: ${body.match(MARK)?.join(' ')}`;
    if (messages.at(-1)!.role === 'tool')
      return { text, calls: [{ name: tool.name, arguments: { text } }] };
    return { text, calls: [{ name: 'search_knowledge_base', arguments: { query: 'report' } }] };
  },
  { tools: [tool], groupId: group.id },
);

const collections = [];
const documents = [];
for (let count = 0; count < 2; count++) {
  const library = await Library.create(keeper.api, {
    ...(await embeddings.settings(admin)),
    topK: 2,
  });
  await library.assign(agent.id);
  const collection = { library, labels: [] as string[] };
  collections.push(collection);
  for (let made = 0; made < 3; made++) {
    const mark = `zq${documents.length}x`;
    const [{ id }] = await library.add(
      { [`${mark}.txt`]: `A report on ${mark}.` },
      { description: mark },
    );
    await keeper.api.make(`${library.path}/questions`, {
      query: mark,
      answers: [{ documentId: id }],
    });
    documents.push({ id, mark, collection, labels: [] as string[] });
  }
}
const runs: any[] = [];
const reads = operationsOf(await admin.read('/openapi.json')).filter(
  ({ method, spec }) => method === 'GET' && !spec.responses[200].content['text/event-stream'],
);

function permittedMarks(user: User): string[] {
  const held = [...user.labels, ...(user.isInGroup ? group.labels : [])];
  return documents
    .filter(({ labels, collection }) =>
      [...labels, ...collection.labels].every((label) => held.includes(label)),
    )
    .map(({ mark }) => mark);
}

async function relabel(api: Client, path: string, subject: { labels: string[] }, labels: string[]) {
  expect((await api.patch(path, { labels })).status).toBe(200);
  subject.labels = labels;
}

const few = fc.subarray(LABELS, { maxLength: 2 });
const changes = fc.oneof(
  fc.tuple(fc.constantFrom(...users), fc.subarray(LABELS)).map(
    ([user, labels]) =>
      () =>
        relabel(admin, `/users/${user.id}`, user, labels),
  ),
  fc
    .subarray(LABELS, { maxLength: 1 })
    .map((labels) => () => relabel(admin, `/groups/${group.id}`, group, labels)),
  fc.tuple(fc.constantFrom(...collections), fc.subarray(LABELS, { maxLength: 1 })).map(
    ([collection, labels]) =>
      () =>
        relabel(keeper.api, collection.library.path, collection, labels),
  ),
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom(...documents), few).map(
      ([document, labels]) =>
        () =>
          relabel(keeper.api, `/knowledge/${document.id}`, document, labels),
    ),
  },
  fc.constantFrom(...documents).map(({ collection, mark }) => async () => {
    await collection.library.add({ [`${mark}.txt`]: `A report on ${mark}, ${unique('version')}.` });
  }),
);

/** Every route that reads, for everything that has an id, and the searches that take a body. */
async function everythingShownTo({ api }: User): Promise<{ route: string; text: string }[]> {
  const recent = runs.slice(-3);
  const pathsOf = (path: string): Record<string, string>[] => {
    if (!path.includes('{')) return [{}];
    if (path.startsWith('/knowledge/collections/'))
      return collections.map(({ library }) => ({ id: library.id }));
    if (path.startsWith('/knowledge/')) return documents.map(({ id }) => ({ id }));
    if (path.startsWith('/sessions/')) return recent.map(({ sessionId }) => ({ id: sessionId }));
    if (path.startsWith('/approvals/'))
      return recent.map(({ approvalIds }) => ({ id: approvalIds[0] }));
    return path.startsWith('/agents/') ? recent.map(({ runId }) => ({ id: agent.id, runId })) : [];
  };

  const shown = [];
  for (const operation of reads) {
    for (const path of pathsOf(operation.path)) {
      const { text, headers } = await perform(api, operation, {
        path,
        query: 'query=report&topK=100',
      });
      shown.push({ route: operation.name, text: text + headers.get('content-disposition') });
    }
  }
  for (const mode of ['VECTOR', 'KEYWORD']) {
    shown.push({
      route: mode,
      text: (await api.post('/knowledge/search', { query: 'report', mode, topK: 100 })).text,
    });
  }
  shown.push({ route: 'session search', text: (await api.get('/sessions?q=seen')).text });
  for (const { approvalIds } of recent) {
    shown.push({
      route: 'reveal',
      text: (await api.post(`/approvals/${approvalIds[0]}/reveal`)).text,
    });
  }
  return shown;
}

it(
  'shows nobody a forbidden passage, by any route, however labels change',
  { timeout: 240_000 },
  async () => {
    const script = await fc.sample(changes, { seed: SEED, numRuns: ROUNDS * CHANGES_PER_ROUND });
    const runners = users.filter(({ role }) => role !== 'reviewer' && role !== 'viewer');
    const routesWithMarks = new Set<string>();
    let timesForbidden = 0;

    for (let round = 0; round < ROUNDS; round++) {
      const runner = runners[round % runners.length]!;
      agent.requests.length = 0;
      runs.push(await runner.api.make(agent.runs, { message: 'A report, please' }));
      expect(permittedMarks(runner)).toEqual(
        expect.arrayContaining(JSON.stringify(agent.requests).match(MARK) ?? []),
      );
      runs.push(
        await keeper.api.make(agent.runs, { message: `A report on ${documents[round]!.mark}` }),
      );
      if (round % 2 === 1) await keeper.api.make(`/sessions/${runs.at(-1).sessionId}/terminate`);

      for (const change of script.splice(0, CHANGES_PER_ROUND)) await change();

      for (const user of users.filter((_user, at) => at % 2 === round % 2)) {
        const permitted = permittedMarks(user);
        timesForbidden += documents.length - permitted.length;
        for (const { route, text } of await everythingShownTo(user)) {
          const marks = [...new Set(text.match(MARK))].toSorted();
          if (marks.length > 0) routesWithMarks.add(route);
          expect(
            marks.filter((mark) => !permitted.includes(mark)),
            `${route}, round ${round}`,
          ).toEqual([]);
        }
        // Hiding everything would be no leak either.
        const search = { query: 'report', topK: 100, asUserId: user.id };
        const { text } = await admin.post('/knowledge/search', search);
        expect([...new Set(text.match(MARK))].toSorted()).toEqual(permitted);
      }
    }

    expect(timesForbidden).toBeGreaterThan(10);
    expect([...routesWithMarks]).toEqual(
      expect.arrayContaining([
        'GET /knowledge/{id}/download',
        'GET /sessions/{id}/events',
        'GET /approvals',
        'GET /sessions/export',
      ]),
    );
  },
);
