import { describe, expect, it } from 'vitest';
import { verifyFile } from '../../src/ledger/offline.ts';
import { calling, importingAgent, result, user } from '../support/conversations.ts';
import { scratchFiles } from '../support/scratch.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const save = await scratchFiles();
const agent = await importingAgent(admin);

async function expectToVerify(sessionId: string) {
  const path = `/sessions/${encodeURIComponent(sessionId)}`;
  const exported = await save((await admin.get(`${path}/export`)).text);
  expect((await admin.read(`${path}/verify`)).errors).toEqual([]);
  expect((await verifyFile(exported)).errors).toEqual([]);
}

describe('text that Postgres or JSON finds awkward', () => {
  const SPELLED_OUT = String.raw`\u0000 \ud83d \\u0000 \x00 "{NULL}"`;
  const UNUSUAL = '😀 \u2028\u2029 \uFEFF \uFFFF \u007F \u001B \r\n';

  it.each([
    ['NUL', 'a\0b', 'a\uFFFDb'],
    ['a lone high surrogate', 'a\uD83D', 'a\uFFFD'],
    ['a lone low surrogate', '\uDE00b', '\uFFFDb'],
    ['escapes that are merely spelled out', SPELLED_OUT, SPELLED_OUT],
    ['separators and controls', UNUSUAL, UNUSUAL],
    ['the name of a prototype', '__proto__', '__proto__'],
  ])('is stored and verifies: %s', async (_name, text, stored) => {
    const payload = JSON.stringify({ [text]: [text] });
    const { id } = await agent.import([
      user(text),
      calling({ name: text, arguments: payload }),
      result(payload),
    ]);

    const [, , message, , request, outcome] = await eventsOf(admin, id);
    expect([message.data.text, request.data.tool]).toEqual([stored, stored]);
    expect(Object.entries(request.data.arguments)).toEqual([[stored, [stored]]]);
    expect(Object.entries(outcome.data.output)).toEqual([[stored, [stored]]]);
    await expectToVerify(id);
  });

  it('loses no value when repair makes two keys alike', async () => {
    const { id } = await agent.import([
      calling({ name: 'look', arguments: { 'a\0': 1, 'a\uD800': 2 } }),
    ]);

    const [request] = await eventsOf(admin, id, 'tool.requested');
    expect(request.arguments).toEqual({ 'a\uFFFD': 1, 'a\uFFFD (2)': 2 });
  });

  it('is never cut inside an emoji', async () => {
    const { id, title } = await agent.import([
      user(`x${'😀'.repeat(100)}`),
      calling({ name: 'look' }),
      result(`Error: ${'😀'.repeat(300)}`),
    ]);

    const [outcome] = await eventsOf(admin, id, 'tool.finished');
    expect(title).toBe(`x${'😀'.repeat(59)}…`);
    expect(outcome.error).toBe(`Error: ${'😀'.repeat(246)}…`);
    await expectToVerify(id);
  });

  it('keeps every number, and the deepest nesting that is let in', async () => {
    const numbers = '[1e400,1e-7,1e+21,0.10000000000000000001,-9223372036854775809]';
    const deep = `${'['.repeat(64)}${']'.repeat(64)}`;
    const { id } = await agent.import([
      calling({ name: 'count' }, { name: 'dig' }),
      result(numbers),
      result(deep),
    ]);

    const { text } = await admin.get(`/sessions/${id}/events`);
    expect(text).toContain(`"output":${numbers}`);
    expect(text).toContain(`"output":${deep}`);
    await expectToVerify(id);
  });
});

describe("a session's id", () => {
  it.each([
    'a/b?c#d%2F e+f',
    'quote"; filename="other.exe',
    '../../export',
    '%00',
    "it's {a,b} \\",
    '会話 😀',
    '字'.repeat(200),
  ])('can be any text (%#)', async (sessionId) => {
    const { runs } = await given.agent([{ text: 'Hello' }]);
    await admin.make(runs, { message: 'Hello', sessionId });
    const path = `/sessions/${encodeURIComponent(sessionId)}`;

    const download = await admin.get(`${path}/export`);

    expect((await admin.read(path)).id).toBe(sessionId);
    expect(download.headers.get('content-disposition')).toMatch(
      /^attachment; filename="session-[\w.-]+\.json"$/,
    );
    await expectToVerify(sessionId);
  });
});
