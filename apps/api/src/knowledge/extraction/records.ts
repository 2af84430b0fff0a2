import { oneLine } from '../../platform/text.ts';
import type { Block } from './extraction.ts';

const LONGEST_HEADER = 200;
const YEAR = /^(19|20)\d\d$/;
const VALUE = /^[-+($€£]*\d[\d\s.,:/-]*[%)€]?$|^\S+@\S+\.\w+$|^https?:/;

/** For tables that do not mark their header: names are short, and are not numbers or dates. */
export function looksLikeHeader(row: string[]): boolean {
  const hasBlankCorner = row.length > 1 && row[0] === '';
  return row.every(
    (cell) =>
      cell.length <= LONGEST_HEADER && (hasBlankCorner || YEAR.test(cell) || !VALUE.test(cell)),
  );
}

/** One record for each row, with each value after its column's header. Cells must be trimmed. */
export function recordsOf(header: string[], rows: string[][]): Block[] {
  const labels = header.map((name) => oneLine(name).replace(/:$/, ''));
  const records = rows.map((row): Block => ({ kind: 'record', text: rowText(labels, row) }));
  // The name of a column that nobody filled in would be lost.
  const isUnused = labels.some((label, column) => label && !rows.some((row) => row[column]));
  return isUnused ? [{ kind: 'text', text: joinCells(labels) }, ...records] : records;
}

export function joinCells(row: string[]): string {
  return row.filter(Boolean).join(' | ');
}

function rowText(labels: string[], row: string[]): string {
  if (labels.length === 0) return joinCells(row);
  return row
    .map((cell, column) => (cell && labels[column] ? `${labels[column]}: ${cell}` : cell))
    .filter(Boolean)
    .join('\n');
}
