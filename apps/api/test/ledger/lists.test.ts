import { describe, expect, it } from 'vitest';
import { DAY } from '../../src/platform/index.ts';
import { importingAgent, user } from '../support/conversations.ts';
import { expectInvalid } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, clock, given, sql } = await signalboxForFile();

async function idsOf(query: string): Promise<string[]> {
  return (await admin.read(`/sessions?${query}`)).content.map(({ id }: any) => id);
}

describe('filters', async () => {
  const external = await importingAgent(admin);
  const imported = await external.import();

  clock.advance(2 * DAY);
  const member = await given.user('member');
  const agent = await given.agent([{ text: 'Hello' }]);
  await admin.make('/prices', { model: agent.model, inputPerMillion: 5000, outputPerMillion: 0 });
  const { sessionId: priced } = await member.api.make(agent.runs, { message: 'Hello' });
  const { startedAt } = await admin.read(`/sessions/${priced}`);

  clock.advance(2 * DAY);
  const { run, tool } = await given.pausedRun();
  const paused = run.sessionId;

  const day = startedAt.slice(0, 10);
  const inAnotherZone = new Date(Date.parse(startedAt) + 2 * 3600_000)
    .toISOString()
    .replace('Z', '%2B02:00');

  it.each([
    ['nothing', '', [paused, priced, imported.id]],
    ['blanks, as a form sends them', 'status=&q=&minCost=&from=', [paused, priced, imported.id]],
    ['agent', `agentId=${external.id}`, [imported.id]],
    ['user', `userId=${member.id}`, [priced]],
    ['status, in any case', 'status=pending_approval', [paused]],
    ['origin', 'origin=import', [imported.id]],
    ['a first moment', `from=${startedAt}`, [paused, priced]],
    ['a last moment', `to=${startedAt}`, [priced, imported.id]],
    ['a moment in another zone', `from=${inAnotherZone}&to=${inAnotherZone}`, [priced]],
    ['a whole day', `from=${day}&to=${day}`, [priced]],
    ['cost', 'minCost=0.5', [priced]],
    ['a cost that none reaches', 'minCost=0.500001', []],
    ['any known cost', 'minCost=0', [priced]],
    ['tool', `tool=${tool.name}`, [paused]],
    ["part of a tool's name", 'tool=refun', []],
    ['several at once', 'q=refund&status=COMPLETED&tool=refund', [imported.id]],
  ])('select by %s, in the list and in the bulk export', async (_name, query, expected) => {
    const lines = (await admin.get(`/sessions/export?${query}`)).text.trimEnd().split('\n');
    const exported = lines.slice(0, -1).map((line) => JSON.parse(line).session.id);

    expect(await idsOf(query)).toEqual(expected);
    expect(exported).toEqual(expected.toReversed());
  });

  it('rest on totals that verification arrives at too', async () => {
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true, errors: [] });
  });
});

describe('paging', () => {
  async function sevenSessions() {
    const agent = await importingAgent(admin);
    await Promise.all(Array.from({ length: 7 }, () => agent.import([user('Hello')])));
    return { agent, query: `agentId=${agent.id}`, all: await idsOf(`agentId=${agent.id}`) };
  }

  it('goes by number, from 0', async () => {
    const { query, all } = await sevenSessions();

    const pages = await Promise.all([0, 1, 2, 3].map((n) => idsOf(`${query}&size=3&page=${n}`)));

    expect(pages).toEqual([all.slice(0, 3), all.slice(3, 6), all.slice(6), []]);
    expect(await admin.read(`/sessions?${query}&size=3&page=2`)).toMatchObject({
      totalElements: 7,
      totalPages: 3,
      totalIsLowerBound: false,
      nextCursor: null,
    });
  });

  it('goes by cursor, and neither skips nor repeats while sessions arrive', async () => {
    const { agent, query, all } = await sevenSessions();

    const seen: string[] = [];
    for (let cursor: string | null = ''; cursor !== null;) {
      const page: any = await admin.read(`/sessions?${query}&size=2&cursor=${cursor}`);
      seen.push(...page.content.map(({ id }: any) => id));
      cursor = page.nextCursor;
      await agent.import([user('A late arrival')]);
    }

    expect(seen).toEqual(all);
  });

  it("refuses a cursor that is made up or another list's, and one beside a page", async () => {
    const cursorOf = async (path: string) => (await admin.read(`${path}?size=1`)).nextCursor;
    const encode = (json: string) => Buffer.from(json).toString('base64url');
    const cursors = [
      'nonsense',
      encode('["yesterday or so","id"]'),
      encode('["2026-01-01","\\u0000"]'),
      encode('[1,2]'),
      await cursorOf('/audit'),
      await cursorOf('/users'),
      `${await cursorOf('/sessions')}&page=1`,
    ];

    for (const cursor of cursors) {
      expectInvalid(await admin.get(`/sessions?cursor=${cursor}`), 'cursor');
    }
  });

  it('reads a session of 10,000 events page by page', async () => {
    const agent = await importingAgent(admin);
    const { id } = await agent.import(Array.from({ length: 9997 }, (_, n) => user(`Step ${n}`)));
    const path = `/sessions/${id}/events`;

    const first = await admin.read(path);
    const seqs = (await admin.readAll(path)).map(({ seq }) => seq);

    expect(first).toMatchObject({ totalElements: 10_000, totalPages: 200 });
    expect(first.content).toHaveLength(50);
    expect(seqs).toEqual(Array.from({ length: 10_000 }, (_, n) => n + 1));
    expect((await admin.read(`${path}?page=199`)).content[0].seq).toBe(9951);
    expect(await admin.read(`${path}?after=9999`)).toMatchObject({ content: [{ seq: 10_000 }] });
    expect(await admin.read(`/sessions/${id}/verify`)).toMatchObject({
      valid: true,
      checked: 10_000,
    });
  });

  it('stops counting at 10,000, says so, and still pages beyond', async () => {
    await sql(`INSERT INTO groups
               SELECT gen_random_uuid(), 'group ' || n, '{}', now() FROM generate_series(1, 10000) n`);
    expect(await admin.read('/groups')).toMatchObject({
      totalElements: 10_000,
      totalIsLowerBound: false,
    });

    await given.group();

    expect(await admin.read('/groups')).toMatchObject({
      totalElements: 10_000,
      totalIsLowerBound: true,
    });
    expect((await admin.read('/groups?size=500&page=20')).content).toHaveLength(1);
  });
});
