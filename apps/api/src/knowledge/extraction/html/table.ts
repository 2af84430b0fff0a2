import { DomUtils } from 'htmlparser2';
import type { Block } from '../extraction.ts';
import { childrenNamed, closest, type Element, elementsNamed } from '../markup.ts';
import { joinCells, looksLikeHeader, recordsOf } from '../records.ts';

interface Cell {
  text: string;
  /** Marked as a header, or all in bold. */
  isLabel: boolean;
}

/** A cell that spans columns or rows is in each place that it covers. */
type Row = (Cell | undefined)[];

const WIDEST_SPAN = 100;
const MOST_HEADER_ROWS = 3;

/** Whether a table arranges a page, so that its cells are sections and not values. */
export function isLayoutTable(table: Element): boolean {
  if (table.attribs.role === 'presentation') return true;
  const rows = rowsOf(table).map((row) => childrenNamed(row, 'td', 'th'));
  if (rows.flat().some((cell) => cell.name === 'th')) return false;
  if (rows.every((cells) => cells.length < 2)) return true;
  const holdsHeading = (cell: Element) => elementsNamed(cell, 'h1', 'h2', 'h3').length > 0;
  const holdsTable = (cell: Element) => elementsNamed(cell, 'table').length > 0;
  return rows.flat().some((cell) => holdsHeading(cell) || (rows.length < 3 && holdsTable(cell)));
}

export function tableBlocks(table: Element, textOf: (element: Element) => string): Block[] {
  const rows = gridOf(table, textOf).filter((row) => cellsOf(row).length > 0);
  const titles = childrenNamed(table, 'caption').map(textOf);
  while (rows.length > 1 && isBanner(rows[0]!)) titles.push(cellsOf(rows.shift()!)[0]!.text);

  const header = headerOf(rows.splice(0, countHeaderRows(rows)));
  const records =
    header.length > 0
      ? recordsOf(header, rows.map(valuesOf))
      : rows.map((row): Block => ({ kind: 'record', text: headerlessText(row) }));
  return [...titles.map((text): Block => ({ kind: 'text', text })), ...records];
}

function rowsOf(table: Element): Element[] {
  return elementsNamed(table, 'tr').filter((row) => closest(row, 'table') === table);
}

function gridOf(table: Element, textOf: (element: Element) => string): Row[] {
  const rows = rowsOf(table);
  const grid = rows.map((): Row => []);
  for (const [top, row] of rows.entries()) {
    let column = 0;
    for (const element of childrenNamed(row, 'td', 'th')) {
      while (grid[top]![column]) column++;
      const cell = { text: textOf(element).trim(), isLabel: isLabel(element) };
      const width = Math.min(spanOf(element.attribs.colspan), WIDEST_SPAN);
      for (const covered of grid.slice(top, top + spanOf(element.attribs.rowspan))) {
        for (let offset = 0; offset < width; offset++) covered[column + offset] = cell;
      }
      column += width;
    }
  }
  return grid;
}

function spanOf(attribute = ''): number {
  return Math.max(Number.parseInt(attribute) || 1, 1);
}

function isLabel(cell: Element): boolean {
  if (cell.name === 'th' || closest(cell, 'thead', 'table')?.name === 'thead') return true;
  const bold = DomUtils.textContent(elementsNamed(cell, 'b', 'strong')).replace(/\s/g, '');
  const text = DomUtils.textContent(cell).replace(/\s/g, '');
  return text === bold || text.endsWith(':');
}

function countHeaderRows(rows: Row[]): number {
  const [first, second] = rows;
  if (!first || !second) return 0;
  const isHeader = (row: Row) => !isBanner(row) && cellsOf(row).every((cell) => cell.isLabel);
  const marked = rows.findIndex((row) => !isHeader(row));
  if (marked !== 0) return marked > 0 && marked <= MOST_HEADER_ROWS ? marked : 1;
  // Labels down the side make it a list of pairs.
  if (first.length === 2 && first[0]?.text && first[0].isLabel) return 0;
  return looksLikeHeader(valuesOf(first)) ? 1 : 0;
}

function headerOf(rows: Row[]): string[] {
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) =>
    cellsOf(rows.map((row) => row[column]))
      .map((cell) => cell.text)
      .join(' '),
  );
}

function headerlessText(row: Row): string {
  const [first, ...rest] = cellsOf(row);
  const values = joinCells(rest.map((cell) => cell.text));
  if (first!.isLabel && values) return `${first!.text.replace(/:$/, '')}: ${values}`;
  return joinCells([first!.text, values]);
}

/** One cell across the table, such as its title. */
function isBanner(row: Row): boolean {
  return row.length > 1 && row[0] === row.at(-1);
}

function valuesOf(row: Row): string[] {
  return Array.from(row, (cell, column) => (cell && cell !== row[column - 1] ? cell.text : ''));
}

function cellsOf(row: Row): Cell[] {
  return [...new Set(row)].filter((cell): cell is Cell => Boolean(cell?.text));
}
