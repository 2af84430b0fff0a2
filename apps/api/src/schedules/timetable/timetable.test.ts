import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTimetable } from './read-timetable.ts';
import { TimetableError } from './timetable.ts';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Days on which the clocks change, by half an hour to two hours, also at midnight. */
const CHANGES = [
  ['America/New_York', '2027-03-14', '2027-11-07'],
  ['Europe/Berlin', '2027-03-28', '2027-10-31'],
  ['Australia/Lord_Howe', '2027-04-04', '2027-10-03'],
  ['America/Santiago', '2027-04-04', '2027-09-05'],
  ['America/Havana', '2027-03-14', '2027-11-07'],
  ['Pacific/Chatham', '2027-04-04', '2027-09-26'],
  ['Antarctica/Troll', '2027-03-28', '2027-10-31'],
  ['Asia/Kathmandu', '2027-12-31'],
].flatMap(([zone, ...days]) => days.map((day) => ({ zone: zone!, start: Date.parse(day) - DAY })));
const WALKED_MINUTES = 3 * 1440;

const clocks = new Map<object, { instant: number; wall: number }[]>();

/** What the zone's clocks show at each minute of the three days, straight from Intl. */
function clockAround(change: (typeof CHANGES)[number]) {
  const format = new Intl.DateTimeFormat('sv', {
    timeZone: change.zone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const minutes =
    clocks.get(change) ??
    Array.from({ length: WALKED_MINUTES }, (_unused, index) => {
      const instant = change.start + index * MINUTE;
      return { instant, wall: Date.parse(`${format.format(instant).replace(' ', 'T')}Z`) };
    });
  clocks.set(change, minutes);
  return minutes;
}

interface Field {
  text: string;
  has: (value: number) => boolean;
}
const ANY: Field = { text: '*', has: () => true };

function listsOf(value: fc.Arbitrary<number>): fc.Arbitrary<Field> {
  return fc.array(value, { minLength: 1, maxLength: 3 }).map((values) => ({
    text: values.join(','),
    has: (candidate: number) => values.includes(candidate),
  }));
}

function timeFields(value: fc.Arbitrary<number>): fc.Arbitrary<Field> {
  const step = fc
    .integer({ min: 2, max: 20 })
    .map((size) => ({ text: `*/${size}`, has: (each: number) => each % size === 0 }));
  const range = fc.tuple(value, value).map(([a, b]) => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    return { text: `${low}-${high}`, has: (each: number) => each >= low && each <= high };
  });
  return fc.oneof(fc.constant(ANY), step, range, listsOf(value), listsOf(value));
}

const patterns = fc.record({
  minute: timeFields(fc.nat(59)),
  hour: timeFields(fc.constantFrom(0, 1, 2, 3, 4, 12, 23)),
  day: fc.oneof(fc.constant(ANY), listsOf(fc.constantFrom(3, 4, 5, 7, 14, 26, 28, 31))),
  weekday: fc.oneof(fc.constant(ANY), listsOf(fc.constantFrom(0, 1, 6))),
});

function walk(
  { minute, hour, day, weekday }: Record<string, Field>,
  change: (typeof CHANGES)[number],
) {
  const matches = (wall: number) => {
    const time = new Date(wall);
    const days = [day!.has(time.getUTCDate()), weekday!.has(time.getUTCDay())];
    const isDay = day === ANY || weekday === ANY ? days.every(Boolean) : days.some(Boolean);
    return isDay && hour!.has(time.getUTCHours()) && minute!.has(time.getUTCMinutes());
  };
  const isFixed = !minute!.text.startsWith('*') && !hour!.text.startsWith('*');

  const fired: number[] = [];
  let reached = clockAround(change)[0]!.wall - MINUTE;
  for (const { instant, wall } of clockAround(change)) {
    // A fixed time fires when the clocks first reach it or jump past it.
    let fires = !isFixed && matches(wall);
    while (reached < wall) {
      reached += MINUTE;
      fires ||= isFixed && matches(reached);
    }
    if (fires) fired.push(instant);
  }
  return fired;
}

function timesOf(expression: string, zone: string, from: number, until: number, count = Infinity) {
  const timetable = readTimetable(expression, zone);
  const times: number[] = [];
  for (
    let time = timetable.after(from);
    time! < until && times.length < count;
    time = timetable.after(time!)
  ) {
    times.push(time!);
  }
  return times;
}

describe('a cron expression', () => {
  it('fires as a walk through every minute does, across zones and clock changes', async () => {
    const property = fc.property(
      patterns,
      fc.constantFrom(...CHANGES),
      fc.nat(2 * DAY),
      (pattern, change, afterMs) => {
        const expression = `${pattern.minute.text} ${pattern.hour.text} ${pattern.day.text} * ${pattern.weekday.text}`;
        const from = change.start + afterMs;
        const until = change.start + WALKED_MINUTES * MINUTE;
        const expected = walk(pattern, change).filter((instant) => instant > from);

        expect(timesOf(expression, change.zone, from, until)).toEqual(expected);
        if (expected.length === 0) return;
        const latest = readTimetable(expression, change.zone).latest(expected[0]!, until - 1, 4);
        expect(latest).toEqual(expected.slice(-4));
      },
    );
    await fc.assert(property, { numRuns: 600 });
  });

  it.each([
    ['  0   9 *  *\tMON-fri ', '2027-01-01T09:00', '2027-01-04T09:00'],
    ['@DAILY', '2027-01-02T00:00', '2027-01-03T00:00'],
    ['0 0 * * 0,7,sun', '2027-01-03T00:00', '2027-01-10T00:00'],
    ['0 0 * * sat-sun', '2027-01-02T00:00', '2027-01-03T00:00'],
    ['0 0 * * 6-0,sun', '2027-01-02T00:00', '2027-01-03T00:00'],
    ['0 0 * * mon-sun/3', '2027-01-03T00:00', '2027-01-04T00:00'],
    ['0 0 * * sun-sun', '2027-01-03T00:00', '2027-01-10T00:00'],
    ['*/90 * * * *', '2027-01-01T01:00', '2027-01-01T02:00'],
    ['0 0 l * ?', '2027-01-31T00:00', '2027-02-28T00:00'],
    ['0 0 * * 5L', '2027-01-29T00:00', '2027-02-26T00:00'],
    ['0 0 * * thu#2', '2027-01-14T00:00', '2027-02-11T00:00'],
    ['0 0 * 2 1#5', '2044-02-29T00:00', '2072-02-29T00:00'],
    ['@Every  1h 30m', '2027-01-01T01:30', '2027-01-01T03:00'],
  ])('"%s" fires at %s and %s', (expression, ...expected) => {
    const times = timesOf(expression, 'UTC', Date.parse('2027-01-01'), Infinity, 2);
    expect(times.map((time) => new Date(time).toISOString().slice(0, 16))).toEqual(expected);
  });

  it.each([
    ['', 'has 0'],
    ['* * * *', 'has 4'],
    ['0 0 12 * * *', 'has 6'],
    ['61 * * * *', 'The minute cannot be "61"'],
    ['1,,2 * * * *', 'The minute'],
    ['H * * * *', 'The minute'],
    ['0 0 * * 5-1', 'The day of the week cannot be "5-1": A range cannot run backwards'],
    ['0 22-2 * * *', 'Split it in two, such as 22-23,0-2'],
    ['0 0 31 feb *', 'never fire'],
    ['@reboot', 'no macro @reboot'],
    ['@every 0s', 'from 1s'],
    ['@every 500ms', 'from 1s'],
    ['@every 1 5m', 'from 1s'],
    ['@every 400d', 'to 366d'],
  ])('"%s" is refused: %s', (expression, cause) => {
    expect(() => readTimetable(expression, 'UTC')).toThrow(TimetableError);
    expect(() => readTimetable(expression, 'UTC')).toThrow(cause);
  });

  it.each([
    ['0 9 * * 1-5', 'At 09:00, Monday through Friday'],
    ['0 9 * * sat-sun', 'At 09:00, Saturday through Sunday'],
    ['*/15 * * * *', 'Every 15 minutes'],
    ['*/45 * * * *', 'At 0 and 45 minutes past the hour'],
    ['*/90 * * * *', 'Every hour'],
    ['0 */10 * * *', 'At 00:00, 10:00 and 20:00, every day'],
    ['0 */36 * * *', 'At 00:00, every day'],
    ['0 0 */45 * *', 'At 00:00, on day 1 of the month'],
    ['0 0 1 */18 *', 'At 00:00, on day 1 of the month, only in January'],
    ['0 0 * * */14', 'At 00:00, only on Sunday'],
    ['@hourly', 'Every hour'],
    ['@every 60s', 'Every minute'],
    ['@every 90m', 'Every 1 hour 30 minutes'],
  ])('"%s" reads as "%s"', (expression, words) => {
    expect(readTimetable(expression, 'UTC').describe()).toBe(words);
  });
});
