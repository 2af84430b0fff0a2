import { sessionEventData, type SessionEventType } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import {
  assistant,
  calling,
  importingAgent,
  REFUND,
  result,
  user,
} from '../support/conversations.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, sql } = await signalboxForFile();
const agent = await importingAgent(admin);

function post(messages: object[], key?: string, client = admin) {
  const headers = key === undefined ? undefined : { 'idempotency-key': key };
  return client.post('/sessions/import', { agentId: agent.id, messages }, headers);
}

/** Each result, with the arguments of the call that it was paired with. */
async function pairsOf(messages: object[]) {
  const { id } = await agent.import(messages);
  const calls = await eventsOf(admin, id, 'tool.requested');
  return (await eventsOf(admin, id, 'tool.finished')).map(({ actionId, output }) => [
    calls.find((call) => call.actionId === actionId).arguments.n,
    output,
  ]);
}

describe('importing a conversation', () => {
  it('gives a completed session, with unknown tokens and cost left unknown', async () => {
    const answer = await post([
      ...REFUND,
      calling({ name: 'notify' }),
      result('Error: no address'),
    ]);

    expect(answer.status).toBe(201);
    expect(answer.body).toMatchObject({
      status: 'COMPLETED',
      origin: 'IMPORT',
      title: 'Please refund order 17',
      turns: 6,
      modelCalls: 3,
      toolCalls: 2,
      toolErrors: 1,
      tools: ['refund', 'notify'],
      inputTokens: null,
      costUsd: null,
    });
    expect(await admin.read(`/sessions/${answer.body.id}`)).toEqual(answer.body);
  });

  it('writes events of the documented shapes, with long numbers exact', async () => {
    const { id } = await agent.import();

    for (const { type, data } of await eventsOf(admin, id)) {
      expect(sessionEventData[type as SessionEventType].strict().safeParse(data).error).toBeFalsy();
    }
    const { text } = await admin.get(`/sessions/${id}/events`);
    expect(text).toContain('"order":9007199254740993123');
  });

  it('pairs a result with the nearest call before it when ids are reused', async () => {
    const call = (n: number) => calling({ name: 'look', arguments: { n } });

    expect(await pairsOf([call(1), result('one'), call(2), call(3), result('three')])).toEqual([
      [1, 'one'],
      [3, 'three'],
    ]);
  });

  it('pairs parallel calls by id, and in order if they share one', async () => {
    const calls = (...ids: string[]) =>
      calling(...ids.map((id, n) => ({ id, name: 'look', arguments: { n } })));

    expect(await pairsOf([calls('a', 'b'), result('of b', 'b'), result('of a', 'a')])).toEqual([
      [1, 'of b'],
      [0, 'of a'],
    ]);
    expect(await pairsOf([calls('', ''), result('first', ''), result('second', '')])).toEqual([
      [0, 'first'],
      [1, 'second'],
    ]);
  });

  it('keeps content parts, thinking, and arguments that are not JSON', async () => {
    const { id } = await agent.import([
      { role: 'developer', content: [{ type: 'text', text: 'Be brief' }, { type: 'image_url' }] },
      { ...calling({ name: 'look', arguments: '{"cut":' }), reasoning_content: 'Let me look' },
    ]);

    expect((await eventsOf(admin, id)).slice(2, 5).map(({ data }) => data)).toMatchObject([
      { text: 'Be brief\n{"type":"image_url"}' },
      { text: '', thinking: 'Let me look' },
      { arguments: '{"cut":' },
    ]);
  });

  it('masks secrets before they reach the ledger, its summary or its index', async () => {
    const key = `sk-${'Zq7'.repeat(12)}`;
    const { id } = await agent.import([
      user(`My key is ${key}`),
      calling({ name: 'log_in', arguments: { password: 'swordfish' } }),
    ]);

    const rows = await sql(`SELECT e::text FROM ledger_events e WHERE chain_id = '${id}'
                            UNION ALL SELECT s::text FROM ledger_search s WHERE session_id = '${id}'
                            UNION ALL SELECT s::text FROM sessions s WHERE id = '${id}'`);

    expect(JSON.stringify(rows)).toContain('My key is [masked]');
    expect(JSON.stringify(rows)).not.toMatch(/zq7zq7|swordfish/i);
  });
});

describe('a repeated Idempotency-Key', () => {
  it('gives the first session again, also in a race', async () => {
    const answers = await Promise.all(Array.from({ length: 5 }, () => post(REFUND, 'race')));

    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([201]));
    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
  });

  it("is refused for other content, and is no concern of another caller's", async () => {
    const first = await post(REFUND, 'shared');
    const other = await post(REFUND, 'shared', (await given.user('admin')).api);

    expectProblem(await post([user('Other')], 'shared'), 409, 'IDEMPOTENCY_KEY_REUSED');
    expect(other.status).toBe(201);
    expect(other.body.id).not.toBe(first.body.id);
  });
});

describe('a faulty import', () => {
  const tables = [
    'sessions',
    'ledger_chains',
    'ledger_events',
    'ledger_search',
    'idempotency_keys',
  ];
  const rowCounts = () => sql(tables.map((t) => `SELECT count(*) FROM ${t}`).join(' UNION ALL '));
  const manyCalls = calling(...Array.from({ length: 128 }, () => ({ name: 'look' })));

  it.each([
    ['messages.4.tool_call_id', [...REFUND, result('Answered twice')]],
    ['messages.1.role', [assistant('Hello'), { role: 'narrator', content: 'Meanwhile' }]],
    ['messages', []],
    ['messages', Array.from({ length: 157 }, () => manyCalls)],
  ])('names %s and stores nothing (%#)', async (path, messages) => {
    const before = await rowCounts();

    expectInvalid(await post(messages, 'faulty'), path);

    expect(await rowCounts()).toEqual(before);
  });

  it('names an unknown agent', async () => {
    const answer = await admin.post('/sessions/import', { agentId: 'unknown', messages: REFUND });
    expectInvalid(answer, 'agentId');
  });
});
