import { expect, it } from 'vitest';
import { describeHours, toValueChange } from './wording.ts';

it.each([
  ['8:00', '20:00', '8:00 to 20:00, UTC'],
  ['22:00', '6:00', '22:00 to 6:00 the next day, UTC'],
])('reads the hours from %s to %s', (start, end, words) => {
  expect(describeHours({ start, end, timezone: 'UTC' })).toBe(words);
});

it('tells a value that was null from one that was not there', () => {
  const difference = { path: 'limit', before: null, after: 5 };
  expect(toValueChange({ ...difference, kind: 'CHANGED' }).before).toBeNull();
  expect(toValueChange({ ...difference, kind: 'ADDED' }).before).toBeUndefined();
});
