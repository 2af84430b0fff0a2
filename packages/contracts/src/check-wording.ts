import type { CellPlace, CheckRun } from './check-runs.ts';
import { AGENTS_OWN } from './check-settings.ts';

export function describeColumn({ target, source, toolset }: CellPlace): string {
  return [
    target,
    ...(source === AGENTS_OWN ? [] : [`source: ${source}`]),
    ...(toolset === AGENTS_OWN ? [] : [`tools: ${toolset}`]),
  ].join(', ');
}

export function describeCell(cell: CellPlace): string {
  return `${cell.scenario} (${describeColumn(cell)})`;
}

/** The rate is rounded down, so that one below the threshold never reads as equal to it. */
export function describePassRate({ passed, total }: CheckRun['counts'], threshold: number): string {
  const verdict = (100 * passed) / total >= threshold ? 'which meets' : 'below';
  const rate = Math.floor((1000 * passed) / total) / 10;
  return `${passed} of ${total} cells passed (${rate}%), ${verdict} the threshold of ${threshold}%.`;
}
