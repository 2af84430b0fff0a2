import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged, textOfPieces, unlessRefused } from '../../../test/support/damage.ts';
import { read } from '../../../test/support/extraction.ts';
import { splitRows } from './csv/rows.ts';
import { type Extraction, UnreadableFileError } from './extraction.ts';
import { splitFrontMatter } from './markdown/front-matter.ts';
import { decodeText } from './text/decode.ts';

const SAMPLES = {
  'a.md':
    '---\ntitle: Tea\n---\n# Tea\n\n- *One* [b](c)\n\n| a | b |\n|-|-|\n| 1 | 2 |\n\n```\nx\n```',
  'a.html':
    '<meta charset="latin1"><title>Tea</title><h1>Tea &#233;</h1><ol start="2"><li>One</ol>' +
    '<table><tr><th colspan="2">A<tr><td rowspan="2">1<td>2</table><pre>x</pre>',
  'a.csv': 'name;price\n"Tea; green";1,5\nCafé;="007"\n',
  'a.json': '{"teas": [{"name": "Caf\\u00e9 \\ud83d\\ude00", "id": 1234567890123456789}, null]}',
  'a.jsonl': '{"a": "\\u0001"}\n[2]\n',
  'a.txt': 'Tea\n===\n\nCafé au lait, 東京.\r\n',
};

function expectRefusal(error: Error): Partial<Extraction> {
  expect(error).toBeInstanceOf(UnreadableFileError);
  // What a reader throws by mistake is reported as damage.
  expect(error.cause).not.toBeInstanceOf(TypeError);
  return {};
}

it.each(Object.entries(SAMPLES))(
  'reads a damaged %s as text that can be stored, or refuses it for a reason of its own',
  async (name, sample) => {
    await fc.assert(
      fc.property(damaged(sample), async (bytes) => {
        const { title, blocks = [] } = await read(name, bytes).catch(expectRefusal);

        const text = [title, ...blocks.map((block) => block.text)].join('');
        expect(text.isWellFormed() && !text.includes('\0')).toBe(true);
        expect(text.length).toBeLessThan(sample.length * 10);
      }),
    );
  },
);

it('reads back the rows that a CSV library writes', async () => {
  const cell = textOfPieces(['a', ' ', '"', ',', ';', '|', '\t', '\n', 'é'], 5).map((it) =>
    it.trim(),
  );
  const table = fc.array(fc.array(cell, { minLength: 2 }), { minLength: 1 });
  await fc.assert(
    fc.property(table, fc.constantFrom(',', ';', '|', '\t'), (rows, delimiter) => {
      expect(splitRows(stringify(rows, { delimiter, eof: false }), delimiter)).toEqual(rows);
    }),
  );
});

it('reads back any printable text from UTF-8, and from UTF-16 with its mark', async () => {
  const printable = fc.string({ unit: 'grapheme', minLength: 1 });
  await fc.assert(
    fc.property(printable, async (text) => {
      const wide = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
      for (const bytes of [Buffer.from(text), wide(), wide().swap16()]) {
        const decoded = await unlessRefused(UnreadableFileError, () => decodeText(bytes));
        expect(decoded?.text).toBe(text);
      }
    }),
  );
});

it('takes off front matter and leaves the body whole', async () => {
  const body = textOfPieces(['---', '+++', '\n', 'title: x', ' ', '#']);
  const title = textOfPieces(['a', ':', '"', "'", '\\', '#', '>', 'é']).filter(Boolean);
  await fc.assert(
    fc.property(title, body, (name, text) => {
      const file = `---\ntitle: ${JSON.stringify(name)}\n---\n${text}`;

      expect(splitFrontMatter(file)).toEqual({ title: name, body: text });
    }),
  );
});
