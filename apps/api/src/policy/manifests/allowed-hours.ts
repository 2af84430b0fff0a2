import type { ManifestTerms } from '@signalbox/contracts';
import { DAY, HOUR, MINUTE, TimeZone } from '../../platform/index.ts';

type Hours = NonNullable<ManifestTerms['allowedHours']>;

/** From the start to just before the end. An earlier end is the next day's, an equal one means always. */
export function isWithin({ start, end, timezone }: Hours, now: Date): boolean {
  const time = TimeZone.named(timezone).wallTimeAt(now.getTime()) % DAY;
  const [opens, closes] = [sinceMidnight(start), sinceMidnight(end)];
  return opens < closes ? time >= opens && time < closes : time >= opens || time < closes;
}

function sinceMidnight(clockTime: string): number {
  const [hours = 0, minutes = 0] = clockTime.split(':').map(Number);
  return hours * HOUR + minutes * MINUTE;
}
