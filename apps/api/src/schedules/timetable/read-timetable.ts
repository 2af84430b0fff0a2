import { oneLine, TimeZone } from '../../platform/index.ts';
import { CronTimetable } from './cron-timetable.ts';
import { IntervalTimetable } from './interval-timetable.ts';
import { TimetableError, type Timetable } from './timetable.ts';
import { WallClockPattern } from './wall-clock-pattern.ts';

const MACROS = new Map([
  ['@hourly', '0 * * * *'],
  ['@daily', '0 0 * * *'],
  ['@weekly', '0 0 * * 0'],
  ['@monthly', '0 0 1 * *'],
  ['@yearly', '0 0 1 1 *'],
]);

/** Reading an expression takes far longer than using it, and each firing needs its next time. */
const patterns = new Map<string, WallClockPattern>();
const MAX_REMEMBERED = 20_000;

/** Throws `TimetableError`. */
export function readTimetable(expression: string, timezone: string): Timetable {
  const text = oneLine(expression).toLowerCase();
  if (text.startsWith('@every')) return new IntervalTimetable(text.slice('@every'.length));

  const fields = MACROS.get(text) ?? text;
  if (fields.startsWith('@')) {
    const known = [...MACROS.keys(), '@every'].join(', ');
    throw new TimetableError(`There is no macro ${fields.split(' ')[0]}. Use one of ${known}`);
  }

  const pattern = patterns.get(fields) ?? new WallClockPattern(fields);
  if (patterns.size >= MAX_REMEMBERED) patterns.clear();
  patterns.set(fields, pattern);
  return new CronTimetable(pattern, TimeZone.named(timezone));
}
