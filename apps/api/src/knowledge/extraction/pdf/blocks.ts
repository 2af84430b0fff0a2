import { commonest } from '../commonest.ts';
import type { Block } from '../extraction.ts';
import { Spelling } from './hyphens.ts';
import type { Page } from './page.ts';
import { continuesSentence, type Paragraph, paragraphsOf } from './paragraphs.ts';

/** Scripts that put no space between words, with their punctuation. */
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\u3000-\\u30ff\\uff00-\\uff65]';
const UNSPACED_END = new RegExp(`${UNSPACED}[“”‘’]?$`, 'u');
const UNSPACED_START = new RegExp(`^[“”‘’]?${UNSPACED}`, 'u');

/** Against the size of the body text. */
const HEADING_SIZE = 1.15;
const HEADING_LINES = 3;
const HEADING_CHARACTERS = 200;
const DEEPEST_LEVEL = 6;
/** A line this much shorter than its paragraph's longest was ended on purpose. */
const SHORT_LINE = 0.6;

export function blocksOf(pages: Page[]): Block[] {
  const laidOut = pages.map((page) => paragraphsOf(page.lines));
  const paragraphs = laidOut.flat();
  const spelling = new Spelling(paragraphs.flat().map((line) => line.text));
  const levels = headingLevels(paragraphs);
  mendWordsAcrossPages(laidOut, spelling);

  return pages.flatMap(({ number: page, entries }, index) => [
    ...laidOut[index]!.map((paragraph): Block => {
      const text = joinLines(paragraph, spelling);
      const level = levels.get(paragraph);
      return level ? { kind: 'heading', level, text, page } : { kind: 'text', text, page };
    }),
    ...entries.map((text): Block => ({ kind: 'record', text, page })),
  ]);
}

function joinLines(lines: Paragraph, spelling: Spelling): string {
  const width = lines.reduce((most, line) => Math.max(most, line.right - line.left), 0);
  return lines
    .map(({ text, isTabular, left, right }, index) => {
      const next = lines[index + 1];
      if (!next) return text;
      if (isTabular && next.isTabular) return `${text}\n`;
      const runOn = spelling.runOn(text, next.text);
      if (runOn !== undefined) return runOn;
      if (right - left < width * SHORT_LINE) return `${text}\n`;
      const isUnspaced = UNSPACED_END.test(text) && UNSPACED_START.test(next.text);
      return isUnspaced || /\S[–—]$/.test(text) ? text : `${text} `;
    })
    .join('');
}

/** A block has one page, so the rest of a broken word moves back to where it began. */
function mendWordsAcrossPages(pages: Paragraph[][], spelling: Spelling): void {
  for (const [index, paragraphs] of pages.entries()) {
    const first = paragraphs[0]?.[0];
    if (!first) continue;
    // Footnotes may stand between the two halves.
    const ends = (pages[index - 1] ?? []).map((paragraph) => paragraph.at(-1)!);
    const last = ends.findLast((line) => line.size === first.size);
    const start = last && continuesSentence(last, first) && spelling.runOn(last.text, first.text);
    if (!start) continue;
    const [rest = '', ...others] = first.text.split(' ');
    last.text = start + rest;
    first.text = others.join(' ');
  }
}

/** Short paragraphs in type clearly larger than the body's. The largest are level 1. */
function headingLevels(paragraphs: Paragraph[]): Map<Paragraph, number> {
  const bodySize = commonest(
    paragraphs.flat(),
    (line) => line.size,
    (line) => line.text.length,
  );
  const headings = paragraphs.filter((lines) => {
    if (lines[0].size < bodySize! * HEADING_SIZE || lines.length > HEADING_LINES) return false;
    const text = lines.map((line) => line.text).join(' ');
    return text.length <= HEADING_CHARACTERS && /^(?!\p{Ll}).*\p{L}{2}.*(?<![.,;。])$/u.test(text);
  });
  const sizes = [...new Set(headings.map(([line]) => line.size))].sort((a, b) => b - a);
  return new Map(
    headings.map((lines) => [lines, Math.min(sizes.indexOf(lines[0].size) + 1, DEEPEST_LEVEL)]),
  );
}
