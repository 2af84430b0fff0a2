import { DomUtils, parseDocument } from 'htmlparser2';
import mammoth from 'mammoth';
import { oneLine } from '../../../platform/text.ts';
import type { Block } from '../extraction.ts';
import { blocksOf } from '../html/blocks.ts';
import type { ExtractionLimits } from '../limits.ts';
import { closest, type Document, elementsNamed, moveAfter } from '../markup.ts';
import type { Content } from '../reader.ts';
import { pack, type Parts, unpack } from './archive.ts';
import { headingStyleMap } from './heading-styles.ts';
import { simplify } from './simplify.ts';

const TEXT_PART = /^word\/(document|footnotes|endnotes|header|footer)\d*\.xml$/;
const MARGIN_PART = /^word\/(header|footer)\d*\.xml$/;
const NOTE_ID = /^(foot|end)note-\d+$/;
const PAGE_NUMBER = /^(page|of|[\d\s\p{P}])*$/iu;

export async function readDocx(bytes: Uint8Array, limits: ExtractionLimits): Promise<Content> {
  const parts = unpack(bytes, limits);
  for (const [path, xml] of parts) if (TEXT_PART.test(path)) parts.set(path, simplify(xml));

  // Mammoth's raw text drops line breaks and flattens tables, and its HTML does neither.
  const { value: html } = await mammoth.convertToHtml(
    { buffer: pack(parts) },
    {
      styleMap: headingStyleMap(parts.get('word/styles.xml')),
      includeEmbeddedStyleMap: false,
      externalFileAccess: false,
    },
  );
  const document = parseDocument(html);
  placeNotes(document);

  const title = elementsNamed(parsePart(parts.get('docProps/core.xml')), 'dc:title');
  return { title: DomUtils.textContent(title), blocks: [...blocksOf(document), ...margins(parts)] };
}

/** Puts each footnote and endnote after the paragraph that cites it, so that they share a chunk. */
function placeNotes(document: Document): void {
  const items = elementsNamed(document, 'li').filter((li) => NOTE_ID.test(li.attribs.id ?? ''));
  const notes = new Map(items.map((item) => [`#${item.attribs.id}`, item]));
  for (const link of elementsNamed(document, 'a').toReversed()) {
    const { href = '' } = link.attribs;
    if (!/^#(foot|end)note-/.test(href)) continue;
    const note = notes.get(href);
    const paragraph = closest(link, 'p', 'li', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6');
    if (note && paragraph) {
      moveAfter(paragraph, note.children);
      DomUtils.removeElement(note);
    }
    DomUtils.removeElement(link);
  }
}

/** What the page headers and footers say, once. */
function margins(parts: Parts): Block[] {
  const lines = [...parts]
    .filter(([path]) => MARGIN_PART.test(path))
    .flatMap(([, xml]) => elementsNamed(parsePart(xml), 'w:p'))
    .map((paragraph) =>
      elementsNamed(paragraph, 'w:t', 'w:tab', 'w:br')
        .map((piece) => (piece.name === 'w:t' ? DomUtils.textContent(piece) : ' '))
        .join(''),
    )
    .map(oneLine)
    .filter((line) => !PAGE_NUMBER.test(line));
  return [{ kind: 'text', text: [...new Set(lines)].join('\n') }];
}

function parsePart(xml = ''): Document {
  return parseDocument(xml, { xmlMode: true });
}
