import { commonest } from '../commonest.ts';
import type { Block } from '../extraction.ts';
import { checkCharacters, type ExtractionLimits } from '../limits.ts';
import type { Content } from '../reader.ts';
import { joinCells, looksLikeHeader, recordsOf } from '../records.ts';
import { withoutFence } from '../text/fence.ts';
import { detectDelimiter } from './delimiter.ts';
import { splitRows } from './rows.ts';

const SEPARATOR_LINE = /^"?sep=([,;|\t:~ ])"?[,;\t]*\n/i;
const MOST_TITLE_ROWS = 30;

export function readCsv(text: string, limits: ExtractionLimits): Content {
  checkCharacters(text.length, limits);
  const declared = SEPARATOR_LINE.exec(text);
  const body = withoutFence(text.slice(declared?.[0].length));
  const rows = splitRows(body, declared?.[1] ?? detectDelimiter(body)).map(withoutEmptyEnd);
  const filled = rows.filter((row) => row.length > 0);

  const start = tableStart(filled);
  const first = filled[start] ?? [];
  const header = looksLikeHeader(first) ? first : [];
  const end = Math.max(start + 1, filled.length - countNotes(rows, first.length));
  // This also drops the header where a paged or concatenated export repeats it.
  const isHeader = (row: string[]) =>
    row.length === header.length && row.every((cell, column) => cell === header[column]);
  const records = filled.slice(start, end).filter((row) => !isHeader(row));

  return {
    blocks: [
      ...filled.slice(0, start).map(asText),
      ...recordsOf(header, records),
      ...filled.slice(end).map(asText),
    ],
  };
}

/** Titles above the header are narrower than the table. */
function tableStart(rows: string[][]): number {
  const wide = rows.filter((row) => row.length > 1);
  const width = commonest(wide.toReversed(), (row) => row.length, countFilled) ?? 1;
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const start = top.findIndex((row) => row.length >= width && countFilled(row) > 1);
  if (start <= 0) return 0;
  // Rows may also be wider than their header.
  const above = rows[start - 1]!;
  return countFilled(above) > 1 && looksLikeHeader(above) && !looksLikeHeader(rows[start]!)
    ? start - 1
    : start;
}

/** Notes are the last rows, with one cell each. Under a narrow table they need a gap above. */
function countNotes(rows: string[][], width: number): number {
  if (width < 2) return 0;
  const tail = rows.slice(rows.findLastIndex((row) => row.length > 1) + 1);
  const gap = width > 2 ? 0 : tail.findIndex((row) => row.length === 0);
  return gap < 0 ? 0 : tail.slice(gap).filter((row) => row.length > 0).length;
}

function withoutEmptyEnd(row: string[]): string[] {
  return row.slice(0, row.findLastIndex(Boolean) + 1);
}

function countFilled(row: string[]): number {
  return row.filter(Boolean).length;
}

function asText(row: string[]): Block {
  return { kind: 'text', text: joinCells(row) };
}
