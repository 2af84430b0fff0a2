import { expect, it } from 'vitest';
import { drawnPdfOf, drawText, pdfOf } from '../../../../test/support/documents.ts';
import { outline, read, readText } from '../../../../test/support/extraction.ts';
import { mendArabicLigatures } from './ligatures.ts';
import { linesOf } from './lines.ts';

const drawn = (...texts: string[]) => drawnPdfOf([{ drawing: texts.join('\n') }]);
const item = (str: string, x = 0) => ({
  str,
  dir: 'rtl',
  transform: [10, 0, 0, 10, x, 0],
  width: 20,
  height: 10,
});

it('gives headings and paragraphs with their pages, and counts those without text', async () => {
  const pdf = pdfOf(['# Leave\n\nAsk a week\nin advance.\n\nCafé staff too.', '', 'The end.']);
  expect(await read('a.pdf', pdf)).toMatchObject({
    pageCount: 3,
    blocks: [
      { kind: 'heading', level: 1, text: 'Leave', page: 1 },
      { kind: 'text', text: 'Ask a week in advance.', page: 1 },
      { kind: 'text', text: 'Café staff too.', page: 1 },
      { kind: 'text', text: 'The end.', page: 3 },
    ],
    warnings: [expect.stringContaining('1 of 3 pages had no text')],
  });
});

it('joins broken words, also across pages, and keeps real hyphens', async () => {
  const pdf = pdfOf([
    'A nose-down trim is ef-\nficient, and any nose-\ndown or non-\nEnglish pre-\nand post-flight in-',
    'spection is logged.',
  ]);
  expect(await outline('a.pdf', pdf)).toEqual([
    'A nose-down trim is efficient, and any nose-down or non-English pre- and post-flight inspection',
    'is logged.',
  ]);
});

it('reads column after column, and a footer last even if it is drawn first', async () => {
  const pdf = drawn(
    drawText('Printed on recycled paper, in two columns, for the yearly meeting.', 72, 40),
    drawText('The left column', 72, 700),
    drawText('runs on into', 72, 686),
    drawText('the right one.', 300, 700),
  );
  expect(await readText('a.pdf', pdf)).toMatch(
    /^The left column runs on into the right one.\n\nPrinted/,
  );
});

it('keeps a running header once, and no page numbers', async () => {
  const body = 'One line.\n'.repeat(5);
  const text = await readText('a.pdf', pdfOf([1, 2, 3].map((n) => `Handbook\n\n${body}\n${n}`)));
  expect(text.match(/Handbook|\d/g)).toEqual(['Handbook']);
});

it('reads a Japanese font through its standard character map, and joins its lines', async () => {
  const font =
    '<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /90ms-RKSJ-H ' +
    '/DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3 ' +
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> ' +
    '/FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >> >>] >>';
  const drawing = 'BT /F 12 Tf 72 700 Td <93fa967b> Tj 0 -14 Td <8cea> Tj ET';
  expect(await readText('a.pdf', drawnPdfOf([{ drawing }], { font }))).toBe('日本語');
});

it('orders right-to-left pieces, and the letters of their ligatures', () => {
  const [line] = linesOf([item('עולם', 0), item('New', 25), item('York', 50), item('שלום', 75)]);
  expect(line!.text).toBe('שלום New York עולם');
  expect(mendArabicLigatures([item('سالم')], ['م', 'لا', 'س'])[0]!.str).toBe('سلام');
});

it('keeps form values', async () => {
  const field = '<< /Subtype /Widget /FT /Tx /T (Name) /V (Alice) /Rect [0 0 90 20] >>';
  const pdf = drawnPdfOf([{ drawing: drawText('A form', 72, 700), annotations: [field] }]);
  expect(await outline('a.pdf', pdf)).toEqual(['A form', '> Name: Alice']);
});

it('refuses a file with no text, or with too many pages', async () => {
  await expect(read('a.pdf', pdfOf(['']))).rejects.toThrow('no text');
  await expect(read('a.pdf', pdfOf(Array(2001).fill('Page')))).rejects.toThrow(
    '2,001 pages, more than the limit of 2,000',
  );
});

it('refuses fonts that map to nonsense', async () => {
  const shifted = 'Wkh txduwhuob uhsruw vkrzv wkdw vdohv urvh lq hyhub uhjlrq. '.repeat(5);
  await expect(read('a.pdf', pdfOf([shifted]))).rejects.toThrow('garbled');

  const font =
    '<< /Type /Font /Subtype /Type1 /BaseFont /Custom /Encoding << /Differences [97 /uniE001 /uniE002] >> >>';
  const unmapped = drawnPdfOf([{ drawing: drawText('abba baab', 72, 700) }], { font });
  await expect(read('a.pdf', unmapped)).rejects.toThrow('garbled');
});
