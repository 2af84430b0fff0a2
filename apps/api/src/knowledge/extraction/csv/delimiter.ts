import { commonest } from '../commonest.ts';
import { countMatches } from '../text/encodings.ts';
import { splitRows } from './rows.ts';

/** The comma is last, since it is the likeliest to stand in a value. */
const DELIMITERS = ['\t', ';', '|', ','];
const NO_DELIMITER = '\0';
const SAMPLE_CHARACTERS = 100_000;
/** What the wrong delimiter leaves in cells. Commas in prose and in numbers do not count. */
const LEFTOVER = /\t|[;|](?! )|(?<!\d),(?! )|,(?![\d ])|^"|"$/g;

/** The delimiter that gives the most even rows and the cleanest cells. */
export function detectDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [best] = DELIMITERS.map((delimiter) => ({ delimiter, score: scoreOf(sample, delimiter) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  return best?.delimiter ?? NO_DELIMITER;
}

function scoreOf(sample: string, delimiter: string): number {
  const rows = splitRows(sample, delimiter).filter((row) => row.some(Boolean));
  const split = rows.filter((row) => row.length > 1);
  const width = commonest(split, (row) => row.length);
  if (!width) return 0;
  const even = split.filter((row) => row.length === width).length;
  // In a list of sentences or "Smith, Jane", the commas are part of the only column.
  const isProse = delimiter === ',' && rows[0]!.length === 1 && !/,(?! )/.test(sample);
  if (isProse || (split.length < rows.length / 4 && rows[0]!.length === 1)) return 0;

  const cuts = split.reduce((sum, row) => sum + row.length - 1, 0);
  const leftovers = rows.flat().reduce((sum, cell) => sum + countMatches(cell, LEFTOVER), 0);
  return (split.length + even) / 2 / rows.length + cuts / (cuts + leftovers);
}
