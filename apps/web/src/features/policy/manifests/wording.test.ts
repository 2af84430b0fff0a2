import { expect, it } from 'vitest';
import { describeHours } from './wording.ts';

it.each([
  ['8:00', '20:00', '8:00 to 20:00, UTC'],
  ['22:00', '6:00', '22:00 to 6:00 the next day, UTC'],
])('reads the hours from %s to %s', (start, end, words) => {
  expect(describeHours({ start, end, timezone: 'UTC' })).toBe(words);
});
