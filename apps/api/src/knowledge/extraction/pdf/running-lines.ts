import type { Line } from './lines.ts';
import type { Page } from './page.ts';

const LEAST_REPEATS = 3;
/** On a page with fewer lines, as on a slide, what repeats may be the content. */
const LEAST_LINES = 6;
/** In font sizes, between a running line and the text. */
const LEAST_DISTANCE = 1.6;

/** Drops page numbers, and all but the first of each running header and footer. */
export function withoutRunningLines(pages: Page[]): Page[] {
  const candidates = pages.flatMap((page) =>
    outerLinesOf(page.lines).flatMap((line) => keysOf(line, page).map((key) => ({ key, line }))),
  );
  const dropped = new Set<Line>();
  for (const repeats of Map.groupBy(candidates, ({ key }) => key).values()) {
    if (repeats.length < LEAST_REPEATS) continue;
    for (const [index, { line }] of repeats.entries()) {
      if (index > 0 || !/\p{L}/u.test(line.text)) dropped.add(line);
    }
  }
  return pages.map((page) => ({ ...page, lines: page.lines.filter((line) => !dropped.has(line)) }));
}

/** The top and the bottom line, where they stand apart from the rest. */
function outerLinesOf(lines: Line[]): Line[] {
  if (lines.length < LEAST_LINES) return [];
  const upwards = lines.toSorted((a, b) => a.y - b.y);
  return [upwards, upwards.toReversed()].flatMap((sorted) => {
    const { y, size } = sorted[0]!;
    const level = sorted.filter((line) => Math.abs(line.y - y) < size / 2);
    const next = sorted[level.length];
    return next && Math.abs(next.y - y) > size * LEAST_DISTANCE ? level : [];
  });
}

/** Lines share a key if they are alike, or differ only in a number that counts with the pages. */
function keysOf({ text, y }: Line, page: Page): string[] {
  const numbered = [...text.matchAll(/\d+/g)].map(({ 0: digits, index }) => {
    const offset = Number(digits) - page.number;
    return `${text.slice(0, index)}{${offset}}${text.slice(index + digits.length)}`;
  });
  return [text, ...numbered].map((key) => `${Math.round(y)} ${key}`);
}
