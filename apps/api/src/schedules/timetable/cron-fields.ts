import { CronExpressionParser } from 'cron-parser';
import { errorMessage } from '../../platform/index.ts';
import { TimetableError } from './timetable.ts';

export interface CronField {
  key: 'minute' | 'hour' | 'dayOfMonth' | 'month' | 'dayOfWeek';
  name: string;
  /** How to write a range that passes the field's end. */
  wrapped: string;
}

export const CRON_FIELDS: readonly CronField[] = [
  { key: 'minute', name: 'minute', wrapped: '50-59,0-10' },
  { key: 'hour', name: 'hour', wrapped: '22-23,0-2' },
  { key: 'dayOfMonth', name: 'day of the month', wrapped: '25-31,1-5' },
  { key: 'month', name: 'month', wrapped: 'nov-dec,jan-feb' },
  { key: 'dayOfWeek', name: 'day of the week', wrapped: 'fri-sun,mon-tue' },
];

/** Checks one field, given in upper case, and puts it in a form that the parser takes. */
export function readField(given: string, field: CronField): string {
  const items = given
    .split(',')
    .map((item) => (field.key === 'dayOfWeek' ? withSundayLast(item) : item));

  try {
    if (given === '*') return given;
    const values = items.flatMap((item) => valuesOf(item, field));
    // The parser refuses a list with repeats, so a plain one is spelt out without them.
    const isPlainList =
      items.length > 1 &&
      !given.includes('#') &&
      values.every((value) => typeof value === 'number');
    return (isPlainList ? [...new Set(values)] : items).join(',');
  } catch (error) {
    const cause = errorMessage(error).startsWith('Invalid range')
      ? `A range cannot run backwards. Split it in two, such as ${field.wrapped}`
      : errorMessage(error);
    throw new TimetableError(`The ${field.name} cannot be "${given}": ${cause}`, { cause: error });
  }
}

/** What one item of a list matches, without repeats. Sunday is 0. */
export function valuesOf(item: string, { key }: CronField): (number | string)[] {
  // The parser takes H for a value of its own choosing, which would differ between servers.
  if (/^H|^$/.test(item)) throw new Error('not a value');
  const alone = CRON_FIELDS.map((each) => (each.key === key ? item : '*'));
  const { values } = CronExpressionParser.parse(alone.join(' ')).fields[key];
  return [...new Set(values.map((value) => (key === 'dayOfWeek' && value === 7 ? 0 : value)))];
}

/** The parser reads SUN as 0, which would make SAT-SUN run backwards. */
function withSundayLast(item: string): string {
  return item.replace(/^(?!SUN|0-)(\w+)-(?:SUN|0)(?=\/|$)/, '$1-7');
}
