import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textOf, type Block } from '../extraction/extraction.ts';
import { chunksOf, type ChunkRules } from './chunker.ts';

const countWords = (text: string) => text.split(/\s+/).filter(Boolean).length;
const countBytes = (text: string) => Buffer.byteLength(text);
const paragraph = (text: string, page?: number): Block => ({ kind: 'text', text, page });
const heading = (text: string, level: number): Block => ({ kind: 'heading', text, level });

function chunk(blocks: Block[], rules: Partial<ChunkRules> = {}) {
  return [
    ...chunksOf(blocks, { maxTokens: 12, overlapTokens: 0, countTokens: countWords, ...rules }),
  ];
}

const texts = (...parameters: Parameters<typeof chunk>) =>
  chunk(...parameters).map(({ text }) => text);

describe('chunks', () => {
  it('start at headings, and are embedded with those above them', () => {
    const blocks = [
      heading('Guide', 1),
      heading('Leave', 2),
      paragraph('Ask first.'),
      heading('Pay', 2),
      paragraph('Monthly.'),
    ];

    expect(chunk(blocks)).toMatchObject([
      {
        heading: 'Guide › Leave',
        text: 'Guide\n\nLeave\n\nAsk first.',
        input: 'Guide\n\nLeave\n\nAsk first.',
      },
      { heading: 'Guide › Pay', text: 'Pay\n\nMonthly.', input: 'Guide\n\nPay\n\nMonthly.' },
    ]);
  });

  it('end with their page', () => {
    expect(
      chunk([paragraph('One.', 1), paragraph('Two.', 1), paragraph('Three.', 2)]),
    ).toMatchObject([
      { page: 1, text: 'One.\n\nTwo.' },
      { page: 2, text: 'Three.' },
    ]);
  });

  it('end at sentences, not at wrapped lines, and overlap by whole sentences', () => {
    const text =
      'One two three four. Five six\nseven eight. Nine ten. Eleven twelve\nthirteen fourteen.';

    expect(texts([paragraph(text)], { overlapTokens: 5 })).toEqual([
      'One two three four. Five six\nseven eight. Nine ten.',
      'Nine ten. Eleven twelve\nthirteen fourteen.',
    ]);
  });

  it('overlap by words where the last sentence is too long for that', () => {
    const text = 'A b c d e f g h i j. K l m n.';
    expect(texts([paragraph(text)], { overlapTokens: 2 })).toEqual([
      'A b c d e f g h i j.',
      'i j. K l m n.',
    ]);
  });

  it('hold one record each, or several short ones', () => {
    const record = (words: number): Block => ({
      kind: 'record',
      text: 'cell '.repeat(words).trim(),
    });
    const sizes = chunk([record(30), record(30), record(30), record(70), record(5)], {
      maxTokens: 200,
    });
    expect(sizes.map(({ tokens }) => tokens)).toEqual([60, 30, 70, 5]);
  });

  it('end at the sentences of a text without spaces', () => {
    expect(
      texts([paragraph('今天下雨。明天晴天。后天下雪。')], {
        maxTokens: 35,
        countTokens: countBytes,
      }),
    ).toEqual(['今天下雨。明天晴天。', '后天下雪。']);
  });

  it('never split a character, however many tokens it takes', () => {
    const characters = ['𠮷', '👩‍👩‍👧', 'é\u0301', '한'];
    const pieces = texts([paragraph(characters.join('').repeat(30))], {
      maxTokens: 25,
      countTokens: countBytes,
    });
    const whole = new RegExp(`^(${characters.join('|')})+$`, 'u');

    expect(pieces.filter((piece) => !whole.test(piece))).toEqual([]);
    expect(pieces.join('')).toBe(characters.join('').repeat(30));
  });

  it('stay short where a tokenizer reads a long run as one token', () => {
    const lengths = texts([paragraph('x'.repeat(10_000))]).map(({ length }) => length);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(12 * 16);
  });

  it('keep within a limit in bytes too', () => {
    const sizes = texts([paragraph('漢字 '.repeat(50))], { maxTokens: 40, maxBytes: 30 }).map(
      countBytes,
    );
    expect(Math.max(...sizes)).toBeLessThanOrEqual(30);
  });

  it('of any text keep within the limit, are slices of it, and lose none of it', async () => {
    const text = fc
      .array(fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom(' ', '. A', '\n', '。')), {
        size: 'medium',
      })
      .map((parts) => parts.join('').trim())
      .filter(Boolean);
    const block = fc.record({
      kind: fc.constantFrom('heading', 'text', 'record'),
      text,
      level: fc.integer({ min: 1, max: 3 }),
    });
    // Longer texts cost more than their parts, as they can with a real tokenizer.
    const countTokens = (given: string) => Math.floor(countBytes(given) ** 1.1 / 3);
    const withoutSpace = (given: string) => given.replaceAll(/\s/g, '');
    const keptBy = (chunks: { text: string }[]) =>
      withoutSpace(chunks.map((each) => each.text).join(''));

    await fc.assert(
      fc.property(
        fc.array(block, { maxLength: 6 }),
        fc.integer({ min: 16, max: 120 }),
        (blocks, maxTokens) => {
          const apart = chunk(blocks, { maxTokens, countTokens });
          const overlapping = chunk(blocks, {
            maxTokens,
            countTokens,
            overlapTokens: maxTokens / 2,
          });
          for (const each of [...apart, ...overlapping]) {
            expect(countTokens(each.input)).toBeLessThanOrEqual(maxTokens);
            expect(textOf(blocks)).toContain(each.text);
          }
          const whole = withoutSpace(textOf(blocks));
          expect(keptBy(apart)).toBe(whole);
          expect(keptBy(overlapping).length).toBeGreaterThanOrEqual(whole.length);
        },
      ),
    );
  });
});
