import type { NumberValue } from '../../../../lib/use-api-form.ts';

export type Repeat = 'interval' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'custom';

/** The common timings, as the builder shows them. It keeps what the chosen `repeat` leaves unused. */
export interface Timing {
  repeat: Repeat;
  intervalSeconds: NumberValue;
  hour: number;
  minute: number;
  /** As in cron: 0 is Sunday. */
  weekdays: number[];
  dayOfMonth: number;
}

export const DEFAULT_TIMING: Timing = {
  repeat: 'daily',
  intervalSeconds: 900,
  hour: 9,
  minute: 0,
  weekdays: [1, 2, 3, 4, 5],
  dayOfMonth: 1,
};

const MACROS = new Map([
  ['@hourly', '0 * * * *'],
  ['@daily', '0 0 * * *'],
  ['@weekly', '0 0 * * 0'],
  ['@monthly', '0 0 1 * *'],
]);

const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['m', 60],
  ['s', 1],
] as const;

const INTERVAL = /^@every (?=\d)(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/;
const SIMPLE_CRON = /^([0-5]?\d) (\*|[01]?\d|2[0-3]) (\*|[1-9]|[12]\d|3[01]) \* (\S+)$/;
const WEEKDAY_LIST = /^[0-7](-[0-7])?(,[0-7](-[0-7])?)*$/;

const CUSTOM = { repeat: 'custom' } as const;

/** What an expression says about the builder's fields. Only the server decides if it is valid. */
export function readTiming(expression: string): Partial<Timing> {
  const text = expression.trim().toLowerCase().replaceAll(/\s+/g, ' ');
  return readInterval(text) ?? readCron(MACROS.get(text) ?? text);
}

function readInterval(text: string): Partial<Timing> | undefined {
  const amounts = INTERVAL.exec(text)?.slice(1);
  if (!amounts) return undefined;
  const intervalSeconds = UNITS.reduce(
    (sum, [, size], index) => sum + size * Number(amounts[index] ?? 0),
    0,
  );
  return { repeat: 'interval', intervalSeconds };
}

function readCron(text: string): Partial<Timing> {
  const [, minute, hour, day, weekdays] = SIMPLE_CRON.exec(text) ?? [];
  if (weekdays === undefined) return CUSTOM;

  const isEveryDay = day === '*' && weekdays === '*';
  if (hour === '*') return isEveryDay ? { repeat: 'hourly', minute: Number(minute) } : CUSTOM;

  const time = { hour: Number(hour), minute: Number(minute) };
  if (isEveryDay) return { repeat: 'daily', ...time };
  if (weekdays === '*') return { repeat: 'monthly', ...time, dayOfMonth: Number(day) };

  const days = day === '*' ? readWeekdays(weekdays) : undefined;
  return days ? { repeat: 'weekly', ...time, weekdays: days } : CUSTOM;
}

function readWeekdays(field: string): number[] | undefined {
  if (!WEEKDAY_LIST.test(field)) return undefined;

  const days = new Set<number>();
  for (const range of field.split(',')) {
    const [first = 0, last = first] = range.split('-').map(Number);
    if (last < first) return undefined;
    // Sunday is both 0 and 7.
    for (let day = first; day <= last; day += 1) days.add(day % 7);
  }
  return [...days];
}

/** Undefined for a custom timing, which only its expression describes. */
export function writeTiming(timing: Timing): string | undefined {
  const { repeat, minute, hour } = timing;
  switch (repeat) {
    case 'interval':
      return `@every ${writeInterval(Number(timing.intervalSeconds))}`;
    case 'hourly':
      return `${minute} * * * *`;
    case 'daily':
      return `${minute} ${hour} * * *`;
    case 'weekly':
      return `${minute} ${hour} * * ${writeWeekdays(timing.weekdays)}`;
    case 'monthly':
      return `${minute} ${hour} ${timing.dayOfMonth} * *`;
    case 'custom':
      return undefined;
  }
}

function writeInterval(seconds: number): string {
  if (seconds === 0) return '';
  const [unit, size] = UNITS.find(([, each]) => seconds % each === 0) ?? ['s', 1];
  return `${seconds / size}${unit}`;
}

function writeWeekdays(weekdays: number[]): string {
  const days = weekdays.toSorted((one, other) => one - other);
  const [first = 0] = days;
  const isRange = days.length > 2 && days.every((day, index) => day === first + index);
  return isRange ? `${first}-${first + days.length - 1}` : days.join(',');
}
