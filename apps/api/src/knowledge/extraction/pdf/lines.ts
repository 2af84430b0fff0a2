import { commonest } from '../commonest.ts';
import { countMatches } from '../text/encodings.ts';
import { expandLigatures } from './ligatures.ts';
import type { TextItem } from './text-item.ts';

/** In the text's own frame, whichever way it is turned: x along the line, y upwards. */
export interface Line {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  /** In degrees. */
  angle: number;
  /** Whether it has gaps as wide as those between a table's columns. */
  isTabular: boolean;
}

type Piece = Omit<Line, 'isTabular'>;

// Distances are in font sizes.
const SAME_LINE = 0.6;
const WORD_GAP = 0.15;
const COLUMN_GAP = 2;

const RIGHT_TO_LEFT = /[[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}]--\p{N}]/gv;
const LEFT_TO_RIGHT = /[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]/gu;
/** TeX draws an accent as a character of its own, before the letter. */
const LOOSE_ACCENT = /([¨ˆ˜ˇ˘˚¸]|´(?=[aeiouyıAEIOU]))(\p{L})/gu;
const COMBINING: Record<string, string> = { ˆ: '\u0302', ˇ: '\u030c' };
/** pdf.js puts the space that follows such a word before it. */
const LATIN_THEN_ARABIC = /([A-Za-z])(?=[\p{sc=Arab}&&\p{L}])/gv;
/** Symbol and Wingdings put their bullets among the private-use characters. */
const PRIVATE_BULLET = /^[\uf020-\uf0ff](?!\p{Co})\s*/u;

/** Gathers a page's pieces of text into lines, in the order in which they were drawn. */
export function linesOf(items: TextItem[]): Line[] {
  const groups: Piece[][] = [];
  for (const piece of items.filter((item) => item.str !== '').map(pieceOf)) {
    const group = groups.at(-1);
    const last = group?.at(-1);
    if (!piece.text.trim()) {
      // A drawn space counts, however narrow.
      if (last) last.text += ' ';
    } else if (!group || !last || !isOnLine(piece, last)) {
      groups.push([piece]);
    } else if (!isOverprint(piece, last)) {
      group.push(piece);
    }
  }
  return groups.map(lineOf);
}

function pieceOf({ str, dir, transform, width, height }: TextItem): Piece {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = transform;
  const isVertical = dir === 'ttb';
  const radians = Math.atan2(b, a) - (isVertical ? Math.PI / 2 : 0);
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const left = e * cos + f * sin;
  return {
    text: str,
    left,
    right: left + Math.abs(isVertical ? height : width),
    y: f * cos - e * sin,
    size: Math.abs(a * d - b * c) / Math.hypot(a, b) || 1,
    angle: (Math.round((radians * 180) / Math.PI / 5) * 5 + 360) % 360,
  };
}

function isOnLine(piece: Piece, last: Piece): boolean {
  const size = Math.max(piece.size, last.size);
  return piece.angle === last.angle && Math.abs(piece.y - last.y) < size * SAME_LINE;
}

/** Some programs make bold by drawing the text twice. */
function isOverprint(piece: Piece, last: Piece): boolean {
  return piece.text === last.text.trimEnd() && Math.abs(piece.left - last.left) < piece.size * 0.1;
}

function lineOf(drawn: Piece[]): Line {
  const pieces = inLogicalOrder(drawn);
  let text = '';
  let isTabular = false;
  for (const [index, piece] of pieces.entries()) {
    const previous = pieces[index - 1] ?? piece;
    const gap = Math.max(piece.left - previous.right, previous.left - piece.right) / piece.size;
    text += gap > WORD_GAP ? ` ${piece.text}` : piece.text;
    isTabular ||= gap > COLUMN_GAP;
  }
  const size = commonest(pieces, roundedSize, (piece) => piece.text.length)!;
  const { y, angle } = pieces.find((piece) => roundedSize(piece) === size)!;
  const left = pieces.reduce((least, piece) => Math.min(least, piece.left), Infinity);
  const right = pieces.reduce((most, piece) => Math.max(most, piece.right), -Infinity);
  return { text: spelledOut(text), left, right, y, size, angle, isTabular };
}

/** pdf.js orders the letters within a piece, and leaves the pieces as they were drawn. */
function inLogicalOrder(pieces: Piece[]): Piece[] {
  const text = pieces.map((piece) => piece.text).join('');
  const rightToLeft = countMatches(text, RIGHT_TO_LEFT);
  if (rightToLeft === 0) return pieces;

  const isLineReversed = rightToLeft * 2 >= countMatches(text, LEFT_TO_RIGHT);
  // A space may have been drawn on either side of its piece, so only the gaps are reliable.
  const sorted = pieces
    .map((piece) => ({ ...piece, text: piece.text.trim() }))
    .sort((a, b) => a.left + a.right - b.left - b.right);
  if (isLineReversed) sorted.reverse();
  const runsAgainstLine = ({ text }: Piece) =>
    countMatches(text, RIGHT_TO_LEFT) > 0
      ? !isLineReversed
      : isLineReversed && /[\p{L}\d]/u.test(text);

  const runs: Piece[][] = [];
  for (const piece of sorted) {
    const run = runs.at(-1);
    if (run && runsAgainstLine(piece) && runsAgainstLine(run[0]!)) run.unshift(piece);
    else runs.push([piece]);
  }
  return runs.flat();
}

function spelledOut(text: string): string {
  return expandLigatures(text)
    .replace(LOOSE_ACCENT, (_, accent: string, letter: string) => {
      return letter.replace('ı', 'i') + (COMBINING[accent] ?? accent.normalize('NFKD').trim());
    })
    .replace(LATIN_THEN_ARABIC, '$1 ')
    .replace(PRIVATE_BULLET, '• ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=\p{M})/gu, '')
    .trim();
}

function roundedSize({ size }: Piece): number {
  return Math.round(size * 2) / 2 || size;
}
