/**
 * Splits text with `\n` line ends into rows of trimmed cells. A quote counts only if it is closed
 * where a cell ends, so a stray one stays in its cell: CSV libraries either fail on it or swallow
 * the rows that follow.
 */
export function splitRows(text: string, delimiter: string): string[][] {
  const end = `[${delimiter}\\n]`;
  const quoted = ` *"([^"]*(?:""[^"]*)*)" *`;
  const cell = new RegExp(`(?:${quoted}|([^${delimiter}\\n]*))(${end}|$)`, 'y');
  const rows: string[][] = [];
  let row: string[] = [];
  for (;;) {
    const [, inQuotes, bare = '', ending] = cell.exec(text)!;
    row.push((inQuotes?.replaceAll('""', '"') ?? withoutFormula(bare)).trim());
    if (ending === delimiter) continue;
    rows.push(row);
    if (!ending) return rows;
    row = [];
  }
}

/** Exports write ="007" to keep a spreadsheet from dropping the zeros. */
function withoutFormula(cell: string): string {
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}
