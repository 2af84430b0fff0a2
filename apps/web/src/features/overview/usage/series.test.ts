import { describe, expect, it } from 'vitest';
import { labelBuckets } from './series.ts';

function inUtc(time: string, options: Intl.DateTimeFormatOptions): string {
  return new Date(time).toLocaleString(undefined, { ...options, timeZone: 'UTC' });
}

describe('labelBuckets', () => {
  it('names days in the zone of the organisation, also one of 23 hours', () => {
    const buckets = ['2026-03-28T23:00:00Z', '2026-03-29T22:00:00Z'];

    expect(labelBuckets({ buckets, timezone: 'Europe/Berlin' })).toEqual(
      ['2026-03-29', '2026-03-30'].map((day) => inUtc(day, { month: 'short', day: 'numeric' })),
    );
  });

  it('names the hours of a single day', () => {
    const buckets = ['2026-03-28T18:30:00Z', '2026-03-28T19:30:00Z'];

    expect(labelBuckets({ buckets, timezone: 'Asia/Kolkata' })).toEqual(
      ['2026-03-29T00:00Z', '2026-03-29T01:00Z'].map((time) => inUtc(time, { hour: 'numeric' })),
    );
  });
});
