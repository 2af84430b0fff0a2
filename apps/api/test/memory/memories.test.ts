import { personalLabel } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { afterAll, describe, expect, it } from 'vitest';
import { Authenticator } from '../../src/access/index.ts';
import { Clearance } from '../../src/knowledge/index.ts';
import { Database, SYSTEM, type Ctx } from '../../src/platform/index.ts';
import type { Client } from '../support/client.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import type { GivenAgent, GivenTool, GivenUser } from '../support/given.ts';
import { Library } from '../support/knowledge.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { purgeAfter } from '../support/purging.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const signalbox = await signalboxForFile();
const { server, admin, given, sql: asSuperuser } = signalbox;
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());

const SECRET = 'I am allergic to quinces';
const builtIn = (name: string) => ({ name }) as GivenTool;
const operator = await given.user('operator');
const recaller = await given.agentCalling(builtIn('recall_memories'), { query: 'food' });

async function userWith(...facts: string[]): Promise<GivenUser> {
  const user = await given.user('member');
  for (const content of facts) await user.api.make('/memories', { content });
  return user;
}

async function factsOf(api: Client, query = ''): Promise<string[]> {
  const found = await api.readAll(`/memories?query=${encodeURIComponent(query)}`);
  return found.map(({ content }) => content);
}

/** Runs the agent, and gives what its model was told of the call. */
async function toldTo(agent: GivenAgent, api: Client) {
  const { sessionId } = await api.make(agent.runs, { message: 'Hello' });
  return { sessionId, told: agent.requests.at(-1)!.messages.at(-1)!.content };
}

describe('memories', () => {
  it('are added under any of three names, found by meaning and deleted', async () => {
    const { id, api } = await given.user('member');
    const pet = await api.make('/memories', { content: 'My dog is a beagle' });
    await api.make('/memories', { text: 'I cycle to the office' });
    await api.make('/memories', { memory: SECRET });

    expect((await factsOf(api, 'Which pet?'))[0]).toBe('My dog is a beagle');
    // As after a change of the server's model.
    await asSuperuser(`UPDATE memories SET model = 'old', embedding = '[1,2]' WHERE user_id = $1`, [
      id,
    ]);
    const { nextCursor } = await api.read('/memories?query=bike&size=2');
    expect((await api.read(`/memories?query=bike&cursor=${nextCursor}`)).content).toHaveLength(1);
    const ranked = await factsOf(api, 'commuting by bike');
    expect([ranked[0], new Set(ranked).size]).toEqual(['I cycle to the office', 3]);

    expect((await api.delete(`/memories/${pet.id}`)).status).toBe(200);
    expect(await api.read('/memories/stats')).toMatchObject({ total: 2, fromAgents: 0 });
    expect((await api.delete('/memories')).body).toEqual({ removed: 2, remaining: 0 });
    expect(await factsOf(api)).toEqual([]);
  });

  it('are bounded in size and number, also when added together', async () => {
    const { id, api } = await userWith('First');
    for (const body of [
      {},
      { content: ' ' },
      { content: 'x'.repeat(1001) },
      { content: 'a', text: 'b' },
    ])
      expectProblem(await api.post('/memories', body), 400);

    await asSuperuser(
      `INSERT INTO memories SELECT gen_random_uuid(), user_id, content, embedding, model, gist, NULL, now()
         FROM memories, generate_series(1, 998) WHERE user_id = $1`,
      [id],
    );
    const answers = await Promise.all(
      ['a', 'b', 'c'].map((text) => api.post('/memories', { text })),
    );
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 409, 409]);

    const storer = await given.agentCalling(builtIn('store_memory'), { fact: 'One more' });
    expect((await toldTo(storer, api)).told).toContain('can have 1000 memories');
  });

  it('lose only their duplicates when optimised', async () => {
    const distinct = ['I sit on floor 3', 'I sit on floor 4', 'I do not sit on floor 3'];
    const { api } = await userWith('The user sits on floor 3.', ...distinct);

    expect(await api.read('/memories/stats')).toMatchObject({ total: 4, duplicates: 1 });
    expect(await api.make('/memories/optimize')).toEqual({ removed: 1, remaining: 3 });
    expect(new Set(await factsOf(api))).toEqual(new Set(distinct));
  });

  it('are out of reach for an administrator, and for a query that names no user', async () => {
    const owner = await userWith(SECRET, SECRET);
    const [{ id }] = await owner.api.readAll('/memories');

    expect(await factsOf(admin, SECRET)).toEqual([]);
    expectProblem(await admin.get(`/memories/${id}`), 404);
    expectProblem(await admin.delete(`/memories/${id}`), 404);
    await admin.make('/memories/optimize');
    await admin.delete('/memories');
    expectProblem(
      await admin.patch(`/users/${operator.id}`, { labels: [personalLabel(owner.id)] }),
      400,
    );
    expect((await toldTo(recaller, operator.api)).told).toBe('{"memories":[]}');

    const { app } = server;
    const seenBy = (reader: Ctx) =>
      app
        .get(Clearance)
        .read(reader, (ctx) => app.get(Database).query(ctx, sql`SELECT id FROM memories`));
    expect(await seenBy(await app.get(Authenticator).actingAs(owner.id))).toHaveLength(2);
    expect(await seenBy(await app.get(Authenticator).actingAs(operator.id))).toEqual([]);
    expect(await seenBy(SYSTEM)).toEqual([]);
  });
});

describe("an agent's memory tools", () => {
  it("store a fact once and recall it, and keep it from the ledger's other readers", async () => {
    const { api } = await userWith();
    const storer = await given.agentCalling(builtIn('store_memory'), { fact: SECRET });
    await toldTo(storer, api);
    const stored = await toldTo(storer, api);

    expect(await api.readAll('/memories')).toMatchObject([
      { content: SECRET, agentName: storer.id },
    ]);
    expect(JSON.stringify(await eventsOf(operator.api, stored.sessionId))).not.toContain('quinces');

    const { sessionId, told } = await toldTo(recaller, api);
    expect(told).toContain(SECRET);
    expect(JSON.stringify(await eventsOf(api, sessionId))).toContain(SECRET);
    for (const other of [admin, operator.api]) {
      expect(await other.read(`/sessions/${sessionId}`)).toMatchObject({ withheld: true });
      expectProblem(await other.get(`/sessions/${sessionId}/events`), 403, 'CONTENT_WITHHELD');
      expect(await other.readAll('/sessions?q=quinces')).toEqual([]);
    }
    expect(await api.make(recaller.runs, { message: 'More', sessionId })).toMatchObject({
      status: 'COMPLETED',
    });
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it("leave a private session's request to its reviewers, without the conversation", async () => {
    const [{ api }, reviewer] = [await userWith(SECRET), await given.user('reviewer')];
    const order = await given.tool({ requireApproval: true });
    const agent = await given.agent(
      [
        { calls: [{ name: 'recall_memories', arguments: {} }] },
        { text: SECRET, calls: [{ name: order.name, arguments: { dish: 'soup' } }] },
        { text: 'Ordered.' },
      ],
      { tools: [builtIn('recall_memories'), order] },
    );
    const { approvalIds, sessionId } = await api.make(agent.runs, { message: 'Order lunch' });
    const path = `/approvals/${approvalIds[0]}`;

    expect(await operator.api.read(path)).toMatchObject({ withheld: true, arguments: {} });
    expect(await reviewer.api.readAll('/approvals?mine=true')).toMatchObject([
      { arguments: { dish: 'soup' }, canDecide: true },
    ]);
    expect(await reviewer.api.readAll('/notifications')).toHaveLength(1);
    expect((await reviewer.api.read(`${path}/context`)).conversation).toEqual([]);
    await reviewer.api.make(`${path}/approve`, {});
    await reaches(api, `/sessions/${sessionId}`, 'COMPLETED');
  });

  it("hide a labelled session's fact while its user lacks the label", async () => {
    const { id, api } = await given.user('admin', { labels: ['hr'] });
    const storer = await given.agentCalling(builtIn('store_memory'), { fact: 'We move in May' });
    const library = await Library.create(api, await embeddings.settings(admin));
    await library.add({ 'move.txt': 'The office moves in May.' }, { labels: 'hr' });
    await library.assign(storer.id);
    await toldTo(storer, api);

    const { sessionId } = await toldTo(recaller, api);
    expect((await api.read(`/sessions/${sessionId}`)).labels).toEqual(['hr', personalLabel(id)]);

    await admin.patch(`/users/${id}`, { labels: [] });
    expect(await factsOf(api, 'move')).toEqual([]);
    expect((await toldTo(recaller, api)).told).toBe('{"memories":[]}');
    expect(await api.read('/memories/stats')).toMatchObject({ total: 0, withheld: 1 });
    expect((await api.delete('/memories')).body).toMatchObject({ removed: 1 });
  });

  it('outlive the purge of their session, under its labels and those that its sources get', async () => {
    const { id, api } = await given.user('admin', { labels: ['hr', 'board'] });
    const storer = await given.agentCalling(builtIn('store_memory'), { fact: 'We move in May' });
    const library = await Library.create(api, await embeddings.settings(admin));
    const [document] = await library.add({ 'move.txt': 'The office moves.' }, { labels: 'hr' });
    await library.assign(storer.id);
    await toldTo(storer, api);

    await purgeAfter(signalbox, 91);
    await api.patch(`/knowledge/${document.id}`, { labels: ['board'] });

    expect(await api.readAll('/memories')).toMatchObject([
      { sessionId: null, agentName: storer.id, labels: ['board', 'hr'] },
    ]);
    await admin.patch(`/users/${id}`, { labels: ['hr'] });
    expect(await factsOf(api)).toEqual([]);
  });

  it('refuse a session without a user', async () => {
    const { api } = await OutsideAgent.create(admin, { tools: ['store_memory'] });
    const call = { tool: 'store_memory', input: { fact: SECRET } };
    expect(JSON.stringify(await api.make('/gateway/execute', call))).toContain(
      'this session has none',
    );
  });
});

describe('run_code', () => {
  it("gives the model its code's value", async () => {
    const agent = await given.agentCalling(builtIn('run_code'), { code: 'console.log(1); 6 * 7' });
    expect(JSON.parse((await toldTo(agent, admin)).told!)).toEqual({ result: 42, console: '1\n' });
  });

  it("ends with the run's time", async () => {
    const limits = { timeoutSeconds: 1 };
    const agent = await given.agentCalling(
      builtIn('run_code'),
      { code: 'for (;;) {}' },
      { limits },
    );
    const { sessionId } = await admin.make(agent.runs, { message: 'Count' });

    expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({ status: 'TIMEOUT' });
    const attempts = await eventsOf(admin, sessionId, 'tool.started');
    expect(attempts.filter(({ attempt }) => attempt > 1)).toEqual([]);
  });
});
