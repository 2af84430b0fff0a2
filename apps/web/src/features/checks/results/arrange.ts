import type { CellPlace, CheckCell } from '@signalbox/contracts';
import type { SuiteSearch } from '../search.ts';

export interface GridColumn extends Omit<CellPlace, 'scenario'> {
  key: string;
}

export interface Grid {
  columns: GridColumn[];
  /** A scenario has no cell in a column that its own matrix leaves out. */
  rows: { scenario: string; cells: (CheckCell | undefined)[] }[];
}

const FILTERS: Record<NonNullable<SuiteSearch['only']>, (cell: CheckCell) => boolean> = {
  failing: ({ status }) => status === 'FAILED' || status === 'ERROR',
  changed: ({ change }) => change === 'REGRESSED' || change === 'FIXED',
};

/** A filter keeps whole rows, since a failure is understood by the cells beside it. */
export function arrange(cells: CheckCell[], only?: SuiteSearch['only']): Grid {
  const scenarios = [...Map.groupBy(cells, ({ scenario }) => scenario)].filter(
    ([, own]) => only === undefined || own.some(FILTERS[only]),
  );
  const byTarget = Map.groupBy(
    scenarios.flatMap(([, own]) => own),
    ({ target }) => target,
  );
  const places = new Map([...byTarget.values()].flat().map((cell) => [keyOf(cell), cell]));
  const columns = Array.from(places, ([key, { target, source, toolset }]) => ({
    key,
    target,
    source,
    toolset,
  }));

  const rows = scenarios.map(([scenario, own]) => {
    const byKey = new Map(own.map((cell) => [keyOf(cell), cell]));
    return { scenario, cells: columns.map(({ key }) => byKey.get(key)) };
  });
  return { columns, rows };
}

function keyOf({ target, source, toolset }: CellPlace): string {
  return JSON.stringify([target, source, toolset]);
}
