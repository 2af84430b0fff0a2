import { zipSync } from 'fflate';

const HELVETICA =
  '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';
const WINDOWS_1252 = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);

/**
 * A PDF with a page for each text, in Western letters only. Long lines wrap, a blank line ends a
 * paragraph, and a line that starts with "# " is set as a heading. An empty text gives a page with
 * none, like a scan.
 */
export function pdfOf(pages: string[]): Buffer {
  return drawnPdfOf(
    pages.map((page) => {
      const lines = page.split('\n').flatMap((line) => line.match(/\S.{0,79}(?= |$)|\S+/g) ?? ['']);
      // The page grows to hold its text, since readers ignore what falls off it.
      const height = Math.max(792, 144 + lines.length * 14);
      const drawing = lines.map((line, index) => {
        const size = line.startsWith('# ') ? 18 : 11;
        return drawText(line.replace(/^# /, ''), 72, height - 72 - index * 14, size);
      });
      return { height, drawing: drawing.join('\n') };
    }),
  );
}

export interface DrawnPage {
  /** PDF operators. The font is named /F. */
  drawing: string;
  height?: number;
  /** Dictionaries in PDF syntax. */
  annotations?: string[];
}

export function drawText(text: string, x: number, y: number, size = 11): string {
  const bytes = Array.from(text, (letter) => WINDOWS_1252.indexOf(letter));
  if (bytes.includes(-1)) throw new Error(`Helvetica cannot draw "${text}".`);
  return `BT /F ${size} Tf ${x} ${y} Td <${Buffer.from(bytes).toString('hex')}> Tj ET`;
}

export function drawnPdfOf(pages: DrawnPage[], { font = HELVETICA } = {}): Buffer {
  const objects = ['<< /Type /Catalog /Pages 2 0 R >>', 'the page tree', font];
  const add = (object: string) => `${objects.push(object)} 0 R`;
  const kids = pages.map(({ drawing, height = 792, annotations = [] }) => {
    const contents = add(`<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`);
    return add(
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 792 ${height}] /Contents ${contents} ` +
        `/Resources << /Font << /F 3 0 R >> >> /Annots [${annotations.map(add).join(' ')}] >>`,
    );
  });
  objects[1] = `<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(' ')}] >>`;

  let body = '%PDF-1.7\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\n`;
  return Buffer.from(`${body}${index}${end}startxref\n${body.length}\n%%EOF\n`, 'latin1');
}

/** A paragraph, a heading, a table whose first row is its header, or WordprocessingML as it is. */
export type DocxContent =
  | string
  | { heading: string; level?: number }
  | { table: string[][] }
  | { xml: string };

const OFFICE = 'http://schemas.openxmlformats.org';
const NAMESPACES =
  `xmlns:w="${OFFICE}/wordprocessingml/2006/main" xmlns:m="${OFFICE}/officeDocument/2006/math" ` +
  `xmlns:mc="${OFFICE}/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml"`;

/** `parts` gives the inner XML of further files, such as `footnotes` or `styles`. */
export function docxOf(content: DocxContent[], parts: Record<string, string> = {}): Buffer {
  const all = { ...parts, document: `<w:body>${content.map(wordXmlOf).join('')}</w:body>` };
  return zipOf({
    '[Content_Types].xml':
      `<Types xmlns="${OFFICE}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
    '_rels/.rels':
      `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="main" ` +
      `Type="${OFFICE}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    ...Object.fromEntries(
      Object.entries(all).map(([name, xml]) => [
        `word/${name}.xml`,
        `<w:${name} ${NAMESPACES}>${xml}</w:${name}>`,
      ]),
    ),
  });
}

/** The same files always give the same bytes. */
export function zipOf(files: Record<string, string>): Buffer {
  const entries = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2020-01-02' }));
}

export function wordRun(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const lines = escaped.split('\n').map((line) => `<w:t xml:space="preserve">${line}</w:t>`);
  return `<w:r>${lines.join('<w:br/>')}</w:r>`;
}

function wordXmlOf(item: DocxContent): string {
  if (typeof item === 'string') return `<w:p>${wordRun(item)}</w:p>`;
  if ('xml' in item) return item.xml;
  if ('heading' in item) {
    const style = `<w:pPr><w:pStyle w:val="Heading${item.level ?? 1}"/></w:pPr>`;
    return `<w:p>${style}${wordRun(item.heading)}</w:p>`;
  }
  const cellsOf = (row: string[]) => row.map((cell) => `<w:tc>${wordXmlOf(cell)}</w:tc>`).join('');
  return `<w:tbl>${item.table.map((row) => `<w:tr>${cellsOf(row)}</w:tr>`).join('')}</w:tbl>`;
}
