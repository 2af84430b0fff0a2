import type { ScheduleStats } from '@signalbox/contracts';
import { formatCount, formatDuration, formatUsd } from '../../../lib/format.ts';
import type { DayRange } from '../../../lib/search-params.ts';

export interface Figure {
  label: string;
  value: string;
}

const NONE = '–';

export function figuresOf(stats: ScheduleStats): Figure[] {
  const { successRate, medianDurationMs, tokens, costUsd } = stats;
  const median = medianDurationMs === null ? NONE : formatDuration(medianDurationMs);
  const noCost = tokens > 0 ? 'Unpriced' : NONE;

  return [
    { label: 'Success rate', value: successRate === null ? NONE : formatRate(successRate) },
    { label: 'Median duration', value: median },
    { label: 'Tokens', value: formatCount(tokens) },
    { label: 'Cost', value: costUsd === null ? noCost : formatUsd(costUsd) },
  ];
}

/** One failure in thousands of runs must not read as 100%, nor one success as 0%. */
export function formatRate(rate: number): string {
  if (rate > 0.999 && rate < 1) return '>99.9%';
  if (rate > 0 && rate < 0.001) return '<0.1%';
  return `${Math.round(rate * 1000) / 10}%`;
}

/** Without a start, the server counts back 30 days from the end. */
export function describePeriod({ from, to }: DayRange): string {
  if (from) return 'Chosen days';
  return to ? '30 days up to the chosen day' : 'Last 30 days';
}

/** "12 completed · 1 failed", without what never happened. */
export function describeCounts(stats: ScheduleStats): string {
  const { completed, failed, skipped, missed, retries } = stats;
  const counts = {
    completed,
    failed,
    skipped,
    missed,
    [retries === 1 ? 'retry' : 'retries']: retries,
  };
  const phrases = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${formatCount(count)} ${what}`);
  return phrases.join(' · ') || 'no run has ended';
}
