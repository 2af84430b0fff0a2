import { commonest } from '../commonest.ts';
import type { Line } from './lines.ts';

export type Paragraph = [Line, ...Line[]];

const SENTENCE_END = /[.!?:。！？：؟]["'”’)\]\d]*$/;
const LIST_MARKER = /^([•◦▪■●○‣]|[-–*] |\(?\d{1,2}[.)] |\(?[a-z]\) )/;
/** Ordering costs the square of this. */
const MOST_ORDERED = 400;

// Distances are in font sizes.
const USUAL_PITCH = 1.2;
const WIDEST_PITCH = 2.5;
const EXTRA_SPACE = 0.3;
const INDENT = 0.7;

/** A page's lines as paragraphs, in reading order. */
export function paragraphsOf(lines: Line[]): Paragraph[] {
  const pitch = linePitchOf(lines);
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    const paragraph = paragraphs.at(-1);
    if (paragraph && continues(paragraph.at(-1)!, line, pitch)) paragraph.push(line);
    else paragraphs.push([line]);
  }

  const joined: Paragraph[] = [];
  for (const paragraph of inReadingOrder(paragraphs)) {
    const previous = joined.at(-1);
    if (previous && continuesSentence(previous.at(-1)!, paragraph[0])) previous.push(...paragraph);
    else joined.push(paragraph);
  }
  return joined;
}

/** As from the foot of one column to the head of the next. */
export function continuesSentence(last: Line, line: Line): boolean {
  const isProse = !last.isTabular && !line.isTabular && !LIST_MARKER.test(line.text);
  return (
    isProse && isSameType(last, line) && !SENTENCE_END.test(last.text) && /^\p{Ll}/u.test(line.text)
  );
}

/** The page's own spacing, so that double-spaced text is not cut at every line. */
function linePitchOf(lines: Line[]): number {
  const pitches = lines.flatMap((line, index) => {
    const next = lines[index + 1];
    // Only within a sentence is the space surely not that between paragraphs.
    if (!next || !isSameType(line, next) || SENTENCE_END.test(line.text)) return [];
    const pitch = Math.round(((line.y - next.y) / line.size) * 10) / 10;
    return pitch > 0.8 && pitch <= WIDEST_PITCH ? [pitch] : [];
  });
  const usual = pitches.length > 2 ? commonest(pitches, (pitch) => pitch)! : USUAL_PITCH;
  return Math.max(usual, USUAL_PITCH);
}

function continues(last: Line, line: Line, pitch: number): boolean {
  const drop = (last.y - line.y) / line.size;
  if (!isSameType(last, line) || drop <= 0 || drop > pitch + EXTRA_SPACE) return false;
  if (line.left > last.right || line.right < last.left) return false;
  const isIndented = line.left - last.left > line.size * INDENT && line.right > last.right;
  return !(SENTENCE_END.test(last.text) && (isIndented || LIST_MARKER.test(line.text)));
}

function isSameType(a: Line, b: Line): boolean {
  return a.angle === b.angle && Math.abs(a.size - b.size) <= a.size * 0.08;
}

/**
 * The order of drawing is nearly always that of reading, and it knows about columns. It is
 * corrected only where a paragraph is drawn before one that stands above it, as footers often are.
 */
function inReadingOrder(paragraphs: Paragraph[]): Paragraph[] {
  if (paragraphs.length > MOST_ORDERED) return paragraphs;
  const boxes = paragraphs.map((lines) => ({
    lines,
    left: Math.min(...lines.map((line) => line.left)),
    right: Math.max(...lines.map((line) => line.right)),
  }));
  type Box = (typeof boxes)[number];
  const isAbove = (a: Box, b: Box) =>
    a.lines[0].angle === b.lines[0].angle &&
    a.lines.at(-1)!.y > b.lines[0].y &&
    a.left < b.right &&
    b.left < a.right;

  const ordered: Paragraph[] = [];
  while (boxes.length > 0) {
    const next = boxes.findIndex((box) => !boxes.some((other) => isAbove(other, box)));
    ordered.push(boxes.splice(Math.max(next, 0), 1)[0]!.lines);
  }
  return ordered;
}
