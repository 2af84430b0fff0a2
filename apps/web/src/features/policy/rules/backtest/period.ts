import type { FieldError } from '@signalbox/contracts';
import type { Option } from '../../../../lib/options.ts';
import { toTimeRange, type DayRange } from '../../../../lib/search-params.ts';

const DAY = 86_400_000;

export interface PeriodValues {
  /** A number of days up to now, `all`, or `dates`. */
  period: string;
  from: string;
  to: string;
}

export const PERIODS: Option[] = [
  { value: '1', label: 'Last 24 hours' },
  { value: '7', label: 'Last 7 days' },
  { value: '30', label: 'Last 30 days' },
  { value: 'all', label: 'All time' },
  { value: 'dates', label: 'Between dates' },
];

export function toRange({ period, from, to }: PeriodValues, now: number): DayRange {
  if (period === 'all') return {};
  if (period !== 'dates') return { from: new Date(now - Number(period) * DAY).toISOString() };
  return toTimeRange({ from: from || undefined, to: to || undefined });
}

export function checkPeriod({ period, from, to }: PeriodValues): FieldError[] {
  const isReversed = period === 'dates' && to !== '' && from > to;
  return isReversed ? [{ path: 'to', message: 'Must not be before the start' }] : [];
}
