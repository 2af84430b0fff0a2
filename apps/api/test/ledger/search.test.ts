import { describe, expect, it } from 'vitest';
import { assistant, calling, importingAgent, result, user } from '../support/conversations.ts';
import { expectInvalid } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin } = await signalboxForFile();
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
