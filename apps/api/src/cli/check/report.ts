import {
  describeCell,
  describeColumn,
  describePassRate,
  type CheckCell,
  type CheckRunDetail,
} from '@signalbox/contracts';

export function hasPassed({ passRate }: CheckRunDetail, threshold: number): boolean {
  return passRate !== null && passRate >= threshold;
}

/** The grid, with its columns numbered and named below it, then each failure and the verdict. */
export function reportOf(run: CheckRunDetail, threshold: number): string[] {
  const columns = [...new Set(run.cells.map((cell) => describeColumn(cell)))];
  const rows = Array.from(
    Map.groupBy(run.cells, ({ scenario }) => scenario),
    ([scenario, cells]) => [
      scenario,
      ...columns.map((column) => markOf(cells.find((cell) => describeColumn(cell) === column))),
    ],
  );
  const failures = run.cells
    .filter(({ status }) => status === 'FAILED' || status === 'ERROR')
    .flatMap((cell) => ['', describeCell(cell), ...reasonsOf(cell).map((line) => `  ${line}`)]);
  const summary =
    run.status === 'CANCELLED' ? 'The run was cancelled.' : describePassRate(run.counts, threshold);

  return [
    ...aligned([[run.suiteName, ...columns.map((_column, at) => `[${at + 1}]`)], ...rows]),
    '',
    ...columns.map((column, at) => `[${at + 1}] ${column}`),
    ...failures,
    '',
    `${hasPassed(run, threshold) ? 'PASSED' : 'FAILED'}: ${summary}`,
  ];
}

export function reasonsOf({ withheld, failures }: CheckCell): string[] {
  if (withheld) return ['This key may not read the session, so the reason is withheld.'];
  return failures.map(({ message, excerpt }) =>
    excerpt === null ? message : `${message} > ${excerpt}`,
  );
}

function markOf(cell: CheckCell | undefined): string {
  if (!cell) return '-';
  const hasChanged = cell.change === 'REGRESSED' || cell.change === 'FIXED';
  return hasChanged ? `${cell.status} (${cell.change?.toLowerCase()})` : cell.status;
}

function aligned(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_head, at) =>
    Math.max(...rows.map((row) => row[at]?.length ?? 0)),
  );
  return rows.map((row) =>
    row
      .map((text, at) => text.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
