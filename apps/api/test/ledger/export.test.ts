import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseJson } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { verifyFile } from '../../src/ledger/offline.ts';
import { packageRoot } from '../../src/platform/index.ts';
import { calling, importingAgent, REFUND, user } from '../support/conversations.ts';
import { scratchFiles } from '../support/scratch.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { rechained } from '../support/tampering.ts';

const { admin } = await signalboxForFile();
const save = await scratchFiles();

const agent = await importingAgent(admin);
const awkward = '{"b":1e400,"10":1e-7,"9":"\\u0007\\"}:","😀":[],"\uFF5E":0.1,"__proto__":null}';
const { id } = await agent.import([...REFUND, calling({ name: 'sort', arguments: awkward })]);
await agent.import();
await agent.import();
const single = (await admin.get(`/sessions/${id}/export`)).text;
const bulk = (await admin.get('/sessions/export')).text;
const lines = bulk.trimEnd().split('\n');
const { publicKey } = await admin.read('/ledger/key');

async function codesOf(content: string | Buffer): Promise<string[]> {
  return (await verifyFile(await save(content), publicKey)).errors.map(({ code }) => code);
}

function edited(edit: (file: any) => unknown): string {
  const file = parseJson(single);
  edit(file);
  return JSON.stringify(file);
}

const FORGERIES: [string, string, string][] = [
  ['a changed digit', single.replace('993123,', '993124,'), 'EVENT_CHANGED'],
  ['a changed actor', edited((file) => (file.events[2].actor.name = 'Other')), 'EVENT_CHANGED'],
  ['a field added to an event', edited((file) => (file.events[2].note = 'Fine')), 'EVENT_CHANGED'],
  ['a removed first event', edited((file) => file.events.shift()), 'EVENT_MISPLACED'],
  ['a removed tail', edited((file) => file.events.pop()), 'TAIL_MISSING'],
  ['a changed summary', edited((file) => (file.session.toolCalls = 0)), 'SESSION_CHANGED'],
  [
    'a chain that was hashed again',
    edited((file) => (file.events = rechained(id, file.events.toReversed()))),
    'HEAD_MISMATCH',
  ],
  [
    'a seal moved back to a shorter chain',
    edited((file) => {
      file.events.pop();
      Object.assign(file.seal, { seq: file.events.length, hash: file.events.at(-1).hash });
    }),
    'BAD_SIGNATURE',
  ],
  ['no seal', edited((file) => delete file.seal), 'MALFORMED'],
  ['a removed line', lines.toSpliced(1, 1).join('\n'), 'SESSION_MISSING'],
  ['swapped lines', [lines[1], lines[0], ...lines.slice(2)].join('\n'), 'SESSION_MISSING'],
  ['only its first line', lines[0]!, 'MALFORMED'],
  ['a line after the closing one', bulk + single, 'MALFORMED'],
  ['half of its text', bulk.slice(0, bulk.length / 2), 'MALFORMED'],
  ['nothing in it', '', 'MALFORMED'],
];

describe('an export', () => {
  it('holds the session and its events as the API shows them', async () => {
    const { session, events }: any = parseJson(single);

    expect({ ...session, withheld: false }).toEqual(await admin.read(`/sessions/${id}`));
    expect(events).toEqual(await eventsOf(admin, id));
  });

  it.each([
    ...FORGERIES,
    ['a name used twice', single.replace('"text":', '"text":"Forged","text":'), 'MALFORMED'],
    ['an added __proto__', single.replace('{"seq":3', '{"__proto__":1,"seq":3'), 'EVENT_CHANGED'],
    ['a field added to the file', edited((file) => (file.verdict = 'Fine')), 'MALFORMED'],
    ['endless nesting', '['.repeat(100_000), 'MALFORMED'],
  ])('is refused with %s', async (_name, content, code) => {
    expect(await codesOf(content)).toContain(code);
  });

  const indent = (text: string) =>
    text.replaceAll(/[^\n]+/g, (line) => JSON.stringify(parseJson(line), null, 2));
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

  it.each<[string, (text: string) => string | Buffer]>([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['blank lines', (text) => `\n${text.replaceAll('\n', '\n\n')}`],
    ['indentation and CRLF', (text) => indent(text).replaceAll('\n', '\r\n')],
    ['escapes for all but ASCII', (text) => text.replaceAll(/[\u0080-\uFFFF]/g, escape)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('still verifies when saved again with %s', async (_name, resave) => {
    expect(await codesOf(resave(single))).toEqual([]);
    expect(await codesOf(resave(bulk))).toEqual([]);
  });

  it('gets one finding for one event that has lost its form', async () => {
    expect(await codesOf(edited((file) => (file.events[2] = null)))).toEqual(['EVENT_CHANGED']);
  });

  it('saved in a legacy code page is refused for that reason', async () => {
    const { errors } = await verifyFile(await save(Buffer.from(single, 'latin1')));
    expect(errors[0]?.message).toContain('not UTF-8');
  });

  it('in bulk can hold no session, or more than a batch of them', async () => {
    const busy = await importingAgent(admin);
    const exportOfBusy = async () =>
      verifyFile(await save((await admin.get(`/sessions/export?agentId=${busy.id}`)).text));
    expect(await exportOfBusy()).toMatchObject({ valid: true, sessions: 0 });

    await Promise.all(Array.from({ length: 105 }, () => busy.import([user('é'.repeat(500))])));

    expect(await exportOfBusy()).toMatchObject({ valid: true, sessions: 105 });
  });
});

describe('the verifier in examples/, which shares no code with Signalbox', () => {
  const example = join(packageRoot, 'examples', 'verify-export.mjs');
  const exitCodeOf = async (content: string, key = publicKey) =>
    spawnSync(process.execPath, [example, await save(content), key]).status;

  it('accepts real exports, under the right key only', async () => {
    expect(await exitCodeOf(single)).toBe(0);
    expect(await exitCodeOf(bulk)).toBe(0);
    expect(await exitCodeOf(single, 'ab'.repeat(32))).toBe(1);
  });

  it.each(FORGERIES)('refuses one with %s', async (_name, content) => {
    expect(await exitCodeOf(content)).toBe(1);
  });
});

// Never write this file again: if the test fails, exports that people keep have stopped verifying.
it('verifies an export of the first release', async () => {
  const frozen = join(import.meta.dirname, 'fixtures', 'first-release.ndjson');
  const key = await readFile(join(import.meta.dirname, 'fixtures', 'first-release.key'), 'utf8');

  expect(await verifyFile(frozen, key.trim())).toMatchObject({ errors: [], sessions: 3 });
});
