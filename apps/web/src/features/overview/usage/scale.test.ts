import { expect, it } from 'vitest';
import { ticksUpTo } from './scale.ts';

it.each([
  [142, true, [0, 50, 100, 150]],
  [2, true, [0, 1, 2]],
  [0, true, [0, 1]],
  [0, false, [0, 1]],
  [0.27, false, [0, 0.1, 0.2, 0.3]],
])('scales %d (whole: %s) to %j', (highest, whole, ticks) => {
  expect(ticksUpTo(highest, { whole })).toEqual(ticks);
});
