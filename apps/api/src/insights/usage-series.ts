import type { UsageFigures, UsageReport } from '@signalbox/contracts';
import { addDollars } from '../brakes/index.ts';

/** The figures of one agent, group, model or origin in one bucket. */
export interface Cell extends UsageFigures {
  key: string;
  name: string;
  bucket: number;
}

/** More cannot be told apart in a chart. */
const NAMED_SERIES = 7;

export function seriesOf(cells: Cell[], bucketCount: number): UsageReport['series'] {
  const all = sumOf(cells);
  const ranked = [...Map.groupBy(cells, ({ key }) => key)]
    .map(([key, own]) => ({ key, own, shares: sharesOf(sumOf(own), all) }))
    .toSorted((a, b) => b.shares - a.shares || a.key.localeCompare(b.key));

  const toSeries = (
    key: string | null,
    name: string,
    own: Cell[],
  ): UsageReport['series'][number] => {
    const byBucket = Map.groupBy(own, ({ bucket }) => bucket);
    const points = Array.from({ length: bucketCount }, (_unused, bucket) =>
      sumOf(byBucket.get(bucket) ?? []),
    );
    return { key, name, total: sumOf(own), points };
  };
  const named = ranked
    .slice(0, NAMED_SERIES)
    .map(({ key, own }) => toSeries(key, own[0]?.name ?? key, own));
  const others = ranked.slice(NAMED_SERIES).flatMap(({ own }) => own);
  return others.length === 0 ? named : [...named, toSeries(null, 'Others', others)];
}

export function sumOf(all: UsageFigures[]): UsageFigures {
  const sum = (field: keyof UsageFigures): number =>
    all.reduce((total, each) => total + each[field], 0);
  return {
    runs: sum('runs'),
    failures: sum('failures'),
    stopped: sum('stopped'),
    tokens: sum('tokens'),
    costUsd: all.reduce((total, { costUsd }) => addDollars(total, costUsd), 0),
    unpricedCalls: sum('unpricedCalls'),
  };
}

/** All three charts count, since an agent that only fails costs nothing. */
function sharesOf(own: UsageFigures, all: UsageFigures): number {
  const charted = ['runs', 'failures', 'costUsd'] as const;
  return charted.reduce((sum, field) => sum + own[field] / (all[field] || 1), 0);
}
