import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOfPieces, unlessRefused } from '../../../test/support/damage.ts';
import { TimeZone } from '../../platform/index.ts';
import { readTimetable } from './read-timetable.ts';
import { TimetableError } from './timetable.ts';

const ZONE = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
const INSTANT = fc.integer({ min: Date.UTC(2000, 0), max: Date.UTC(2100, 0) });

const ODD_FIELD = fc.oneof(
  fc.constantFrom('L', '5L', '1#2', '1#5', '?', '*/7', '1-5/2', '29', '31', '2', 'sat-sun', '7'),
  textOfPieces('* * , - / # ? L W H 0 1 2 7 31 60 mon sun feb . e'.split(' '), 4),
);
const FIELD = fc.oneof({ weight: 2, arbitrary: fc.constantFrom('*', '1') }, ODD_FIELD);
const EXPRESSION = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(FIELD, FIELD, FIELD, FIELD, FIELD).map((all) => all.join(' ')) },
  textOfPieces([...'0 1 15 999999999 s m h d . -'.split(' '), ' '], 4).map((it) => `@every ${it}`),
  fc.string(),
);

it('refuses an expression, or describes it and gives times that go forward', async () => {
  await fc.assert(
    fc.property(EXPRESSION, INSTANT, async (expression, now) => {
      const read = () => readTimetable(expression, 'Europe/Berlin');
      const timetable = await unlessRefused(TimetableError, read);
      if (!timetable) return;

      const first = timetable.after(now)!;
      const second = timetable.after(first)!;
      expect(first).toBeGreaterThan(now);
      expect(second).toBeGreaterThan(first);
      expect(timetable.latest(first, second, 5)).toEqual([first, second]);
      expect(timetable.describe()).not.toMatch(/^$|undefined|NaN|null|%s/);
    }),
  );
});

it('finds an instant again from its wall time, in every zone', async () => {
  await fc.assert(
    fc.property(ZONE, INSTANT, (name, instant) => {
      const zone = TimeZone.named(name);

      expect(zone.instantsAt(zone.wallTimeAt(instant))).toContain(instant);
      expect(Date.parse(zone.toIso(instant))).toBe(instant - (instant % 1000));
      expect(zone.startOfDay(instant)).toBeLessThanOrEqual(instant);
    }),
  );
});
