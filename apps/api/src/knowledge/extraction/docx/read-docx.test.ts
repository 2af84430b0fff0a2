import { expect, it } from 'vitest';
import { docxOf, wordRun as run } from '../../../../test/support/documents.ts';
import { outline, read } from '../../../../test/support/extraction.ts';
import { MEGABYTE } from '../limits.ts';

const docx = (...args: Parameters<typeof docxOf>) => outline('a.docx', docxOf(...args));
const paragraph = (...inner: string[]) => ({ xml: `<w:p>${inner.join('')}</w:p>` });

it('keeps headings, soft line breaks, and rows with their headers', async () => {
  const table = [
    ['Plan', 'Price'],
    ['Team', '5'],
  ];
  expect(await docx([{ heading: 'Prices', level: 2 }, 'R&D\n<new> café', { table }])).toEqual([
    '## Prices',
    'R&D\n<new> café',
    '> Plan: Team\nPrice: 5',
  ]);
});

it('accepts tracked changes, and drops field codes and hidden text', async () => {
  const content = paragraph(
    `<w:del><w:r><w:delText>Old </w:delText></w:r></w:del><w:ins>${run('Figure ')}</w:ins>`,
    `<w:fldSimple w:instr="SEQ Figure">${run('1')}</w:fldSimple>`,
    '<w:r><w:instrText>PAGEREF x</w:instrText></w:r>',
    '<w:r><w:rPr><w:vanish/></w:rPr><w:t>secret</w:t></w:r>',
    '<w:r><w:br w:type="page"/></w:r><m:oMath><m:r><m:t>x&lt;2</m:t></m:r></m:oMath>',
  );
  expect(await docx([content])).toEqual(['Figure 1\nx<2']);
});

it('puts notes and text boxes after their paragraph, once', async () => {
  const box = `<w:txbxContent><w:p>${run('Boxed')}</w:p></w:txbxContent>`;
  const content = paragraph(
    run('Claim'),
    '<w:r><w:footnoteReference w:id="1"/></w:r><w:r><w:endnoteReference w:id="1"/></w:r>',
    `<w:r><mc:AlternateContent><mc:Choice><w:drawing>${box}</w:drawing></mc:Choice>`,
    `<mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
  );
  const notes = {
    footnotes: `<w:footnote w:id="1"><w:p>${run('Foot')}</w:p></w:footnote>`,
    endnotes: `<w:endnote w:id="1"><w:p>${run('End')}</w:p></w:endnote>`,
  };
  expect(await docx([content, 'Next'], notes)).toEqual(['Claim', 'Foot', 'End', 'Boxed', 'Next']);
});

it("knows a template's own heading styles", async () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="K"><w:name w:val="Kapitel"/>' +
    '<w:pPr><w:outlineLvl w:val="1"/></w:pPr></w:style>';
  const heading = paragraph('<w:pPr><w:pStyle w:val="K"/></w:pPr>', run('Ziele'));
  expect(await docx([heading], { styles })).toEqual(['## Ziele']);
});

it('refuses a file that unpacks past the limit, even if it understates its size', async () => {
  const bomb = docxOf([' '.repeat(2 * MEGABYTE) + 'end']);
  const limits = { unpackedBytes: MEGABYTE };
  await expect(read('a.docx', bomb, limits)).rejects.toThrow('limit of 1 MB');

  const unpackedSizeField = bomb.lastIndexOf('PK\x01\x02') + 24;
  bomb.writeUInt32LE(1000, unpackedSizeField);
  await expect(read('a.docx', bomb, limits)).rejects.toThrow('damaged');
});
