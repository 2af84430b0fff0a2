import { Readable } from 'node:stream';
import { parseJson } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CUTS, cutUp, damaged, spoiled, unlessRefused } from '../../../../test/support/damage.ts';
import { EventReader } from './event-reader.ts';
import { idAtEdge, LineReader } from './line-reader.ts';
import { BadAnswerError } from './messages.ts';

const LONG_NUMBER = parseJson('1234567890123456789');
const ANSWER = fc
  .record({ id: fc.nat(), text: fc.string({ unit: 'grapheme' }) })
  .map(({ id, text }) => ({ jsonrpc: '2.0', id, result: { text, order: LONG_NUMBER } }));

async function messagesIn(chunks: Buffer[]): Promise<unknown[]> {
  const received: unknown[] = [];
  await new EventReader((message) => received.push(message)).read(Readable.from(chunks));
  return received;
}

describe('an event stream', () => {
  it('gives its messages exactly, with any line ends and wherever it is cut', async () => {
    const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
    await fc.assert(
      fc.property(fc.array(ANSWER), lineEnd, CUTS, async (answers, end, cuts) => {
        const events = answers.map((answer) => {
          const data = JSON.stringify(answer, null, 1).replaceAll(/^(?=[ {}])/gm, 'data: ');
          return `: waiting\n\nevent: other\ndata: {}\n\n${data}\n\n`;
        });

        const received = await messagesIn(cutUp(events.join('').replaceAll('\n', end), cuts));

        expect(JSON.stringify(received)).toBe(JSON.stringify(answers));
      }),
    );
  });

  it('gives objects or a bad answer, however it is damaged', async () => {
    const answer = { jsonrpc: '2.0', id: 1, error: { code: -1, message: 'No', data: [1] } };
    const eventOf = (data: unknown) => `id: 7\nretry: 5\ndata: ${JSON.stringify(data)}\n\n`;
    const changed = spoiled(answer).map((data) => Buffer.from(eventOf(data)));
    await fc.assert(
      fc.property(fc.oneof(damaged(eventOf(answer)), changed), async (bytes) => {
        const received = await unlessRefused(BadAnswerError, () => messagesIn([bytes]));

        for (const message of received ?? []) expect(Object(message)).toBe(message);
      }),
    );
  });
});

describe("a program's output", () => {
  const MAX_BYTES = 1000;
  const linesIn = (chunks: Buffer[]) => {
    const reader = new LineReader(MAX_BYTES);
    return chunks.flatMap((chunk) => [...reader.feed(chunk)]);
  };

  it('gives the same lines wherever it is cut', async () => {
    await fc.assert(
      fc.property(fc.array(ANSWER), CUTS, (answers, cuts) => {
        const lines = answers.map((answer) => JSON.stringify(answer));

        const read = linesIn(cutUp(lines.map((line) => `${line}\n`).join(''), cuts));

        expect(read).toEqual(lines.map((text) => ({ text, bytes: Buffer.byteLength(text) })));
      }),
    );
  });

  it('keeps of a line that is too long only enough to tell whose answer it was', async () => {
    await fc.assert(
      fc.property(fc.nat(), fc.boolean(), fc.nat(3000), CUTS, (id, isIdFirst, extra, cuts) => {
        const result = 'é'.repeat(MAX_BYTES + extra);
        const line = JSON.stringify(isIdFirst ? { id, result } : { result, id });

        const [long, next] = linesIn(cutUp(`${line}\nnext\n`, cuts));

        expect(long!.text.length).toBeLessThan(MAX_BYTES);
        expect([idAtEdge(long!.text), next!.text]).toEqual([id, 'next']);
      }),
    );
  });
});
