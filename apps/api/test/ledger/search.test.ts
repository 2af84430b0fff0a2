import { describe, expect, it } from 'vitest';
import { assistant, calling, importingAgent, result, user } from '../support/conversations.ts';
import { expectInvalid } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, sql } = await signalboxForFile();
const agent = await importingAgent(admin);

function numbered(from: number, to: number): string {
  return Array.from({ length: to - from }, (_, n) => `w${from + n}`).join(' ');
}

const CONVERSATIONS = {
  refund: [
    { role: 'system', content: 'Follow the policies on luggage.' },
    user('I am running late; do not cancel my order. The order 17 holds my luggage'),
    calling({ name: 'find_booking', arguments: '{"id":9007199254740993123,"code":"HAT-069"}' }),
    result('{"note":"first line\\nwindow seat","mail":"billing.team@example.com"}'),
    assistant('See https://example.com/help/baggage-rules'),
  ],
  cancelled: [user('17 is the order that was cancelled')],
  accents: [user('Le café de Zürich, Hauptstraße 5. ΟΔΟΣ. Привет, мир')],
  cjk: [user('京都から東京駅までの切符を払い戻してください。서울에서 출발합니다')],
  long: [user(`${numbered(0, 40_000)} ${'x'.repeat(50_000)} finale`)],
};

const names = new Map<string, string>();
for (const [name, messages] of Object.entries(CONVERSATIONS)) {
  names.set((await agent.import(messages)).id, name);
}

function search(q: string) {
  return admin.get(`/sessions?q=${encodeURIComponent(q)}`);
}

async function found(q: string): Promise<string[]> {
  return (await search(q)).body.content.map(({ id }: any) => names.get(id)).toSorted();
}

describe('search', () => {
  it.each([
    ['ORDER', ['cancelled', 'refund']],
    ['order baggage', ['refund']],
    ['order unheard', []],
    ['"order 17"', ['refund']],
    ['“order 17”', ['refund']],
    ['"not cancel"', ['refund']],
    ['order -luggage', ['cancelled']],
    ['order -"order 17"', ['cancelled']],
    ['-order', ['accents', 'cjk', 'long']],
    ['runs policy', ['refund']],
    ['cancellation', ['cancelled', 'refund']],
    ['cafe zurich', ['accents']],
    ['CAFE\u0301', ['accents']],
    ['hauptstrasse', ['accents']],
    ['οδος ПРИВЕТ', ['accents']],
    ['東京', ['cjk']],
    ['東京都', []],
    ['払い戻し', ['cjk']],
    ['서울', ['cjk']],
    ['find_booking', ['refund']],
    ['9007199254740993123', ['refund']],
    ['9007199254740993000', []],
    ['hat-069', ['refund']],
    ['billing.team@example.com', ['refund']],
    ['example.com/help', ['refund']],
    ['window', ['refund']],
    ['w39999 finale', ['long']],
    ['"w999 w1000"', ['long']],
  ])('for %s finds %j', async (q, expected) => {
    expect(await found(q)).toEqual(expected);
  });

  it('finds a long quotation wherever it lies in a long message', async () => {
    expect(await found(`"${numbered(1970, 2040)}"`)).toEqual(['long']);
    expect(await found(`"${numbered(1970, 2040)} w7"`)).toEqual([]);
  });

  it.each([
    "'; DROP TABLE sessions; --",
    'zz:* & !(yy | xx) <-> \\',
    '"unclosed',
    '% _ - "" -""',
    '😀\uFE0F',
    '\u0301',
    'ﷺ'.repeat(400),
    '字'.repeat(500),
  ])('takes no query as syntax (%#)', async (q) => {
    expect(await found(q)).toEqual([]);
  });

  it('names its limits, also before an export begins', async () => {
    expect(expectInvalid(await search(numbered(0, 41)), 'q').detail).toContain('40');
    expect(expectInvalid(await search('x'.repeat(501)), 'q').detail).toContain('500');
    expectInvalid(await admin.get(`/sessions/export?q=${numbered(0, 41)}`), 'q');
  });
});

describe('a highlight', () => {
  async function highlightOf(q: string) {
    const [{ highlight }] = (await search(q)).body.content;
    const pieces = highlight.parts.map(({ text, match }: any) => (match ? `[${text}]` : text));
    return { seq: highlight.seq, text: pieces.join('') };
  }

  it.each([
    ['run', 'I am [running] late'],
    ['policy', 'the [policies] on'],
    ['"order 17"', 'my order. The [order 17] holds'],
    ['zurich', 'de [Zürich], Haupt'],
    ['東京', '京都から[東京]駅'],
    ['w25000', '…w24994 w24995 w24996 w24997 w24998 w24999 [w25000] w25001'],
  ])('for %s marks what matched', async (q, expected) => {
    const { text } = await highlightOf(q);
    expect(text).toContain(expected);
    expect(text.length).toBeLessThan(300);
  });

  it('prefers the conversation to the instructions', async () => {
    expect((await highlightOf('luggage')).seq).toBe(4);
  });

  it('is absent where nothing was sought', async () => {
    expect((await search('-order')).body.content[0].highlight).toBeNull();
  });
});

describe('a search with many matches', () => {
  it('pages and counts alike whether its word is rare, common, or only in older sessions', async () => {
    const crowd = await importingAgent(admin);
    const { id: original } = await crowd.import([user('Nothing to find')]);
    const addSessions = (prefix: string, count: number, year: number) =>
      sql(`INSERT INTO sessions
           SELECT copy.* FROM sessions, generate_series(1, ${count}) n, json_populate_record(sessions,
                  json_build_object('id', '${prefix}' || n,
                    'started_at', timestamptz '${year}-01-01' - n * interval '1 minute')) copy
            WHERE sessions.id = '${original}'`);
    const addWord = (word: string, copies: number) =>
      sql(`INSERT INTO ledger_search
           SELECT 'match-' || n, 3, 0, to_tsvector('ledger_words', '${word}')
             FROM generate_series(1, 120) n, generate_series(1, ${copies})`);

    async function expectPages(word: string) {
      const path = `/sessions?agentId=${crowd.id}&q=${word}&size=40&count=near`;
      const from = (first: number) =>
        Array.from({ length: 40 }, (_, n) => ({ id: `match-${first + n}` }));
      expect(await admin.read(path.replace('&count=near', ''))).toMatchObject({
        content: from(1),
        totalElements: 120,
        totalIsLowerBound: false,
      });
      const first = await admin.read(path);
      expect(first).toMatchObject({ content: from(1), totalElements: 90, totalIsLowerBound: true });
      expect(await admin.read(`${path}&page=1`)).toMatchObject({
        content: from(41),
        totalElements: 120,
        totalIsLowerBound: false,
      });
      const second = await admin.read(`${path}&cursor=${first.nextCursor}`);
      expect(second).toMatchObject({ content: from(41), totalIsLowerBound: true });
      expect(await admin.read(`${path}&cursor=${second.nextCursor}`)).toMatchObject({
        content: from(81),
        nextCursor: null,
      });
      expect(await admin.read(`${path}&page=9`)).toMatchObject({ content: [], totalElements: 0 });
    }

    await addSessions('match-', 120, 2001);
    await addWord('quince', 1);
    await addWord('medlar', 20);
    await expectPages('quince');
    await expectPages('medlar');

    // Only 60 of the matches are still among the newest 5,000.
    await addSessions('other-', 4939, 2002);
    await expectPages('medlar');
  });
});
