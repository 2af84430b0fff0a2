import type { UsageFigures } from '@signalbox/contracts';
import { formatCount, formatUsd, plural } from '../../../lib/format.ts';

/** What one chart shows. */
export interface Measure {
  field: 'runs' | 'failures' | 'costUsd';
  label: string;
  format: (value: number) => string;
  /** Said beside the total. */
  remark: (total: UsageFigures) => string;
}

const percentages = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });

export const MEASURES: Measure[] = [
  {
    field: 'runs',
    label: 'Runs',
    format: formatCount,
    remark: ({ stopped }) => (stopped > 0 ? `with ${formatCount(stopped)} stopped` : ''),
  },
  {
    field: 'failures',
    label: 'Failures',
    format: formatCount,
    remark: ({ failures, runs }) =>
      failures > 0 ? `in ${percentages.format(failures / runs)} of runs` : '',
  },
  {
    field: 'costUsd',
    label: 'Spend',
    format: formatUsd,
    remark: ({ unpricedCalls }) =>
      unpricedCalls > 0 ? `and ${plural(unpricedCalls, 'unpriced call')}` : '',
  },
];
