import type { UsageReport } from '@signalbox/contracts';

export type Series = UsageReport['series'][number];

const DAY_MS = 86_400_000;

/** The same in every chart and in the table, which is their legend. */
export function colourOf({ key }: Series, index: number): string {
  return key === null ? 'var(--series-others)' : `var(--series-${index + 1})`;
}

/** Each bucket's hour or day on the organisation's clock, which need not be the reader's. */
export function labelBuckets({
  buckets,
  timezone,
}: Pick<UsageReport, 'buckets' | 'timezone'>): string[] {
  const [first = 0, second = Infinity] = buckets.map((bucket) => Date.parse(bucket));
  const isHourly = second - first < DAY_MS / 2;
  const labels = new Intl.DateTimeFormat(undefined, {
    timeZone: timezone,
    ...(isHourly ? { hour: 'numeric' } : { month: 'short', day: 'numeric' }),
  });
  return buckets.map((bucket) => labels.format(new Date(bucket)));
}
