import { expect, it } from 'vitest';
import { labelTick, ticksUpTo } from './scale.ts';

it.each([
  [142, true, [0, 50, 100, 150]],
  [2, true, [0, 1, 2]],
  [0, true, [0, 1]],
  [0, false, [0, 1]],
  [0.27, false, [0, 0.1, 0.2, 0.3]],
])('scales %d (whole: %s) to %j', (highest, whole, ticks) => {
  expect(ticksUpTo(highest, { whole })).toEqual(ticks);
});

it.each([
  [1.5, true, '$1.50'],
  [2, true, '$2'],
  [0.005, true, '$0.005'],
  [1500, true, '$1.5K'],
  [1500, false, '1.5K'],
])('labels %d (money: %s) as %s', (tick, isMoney, label) => {
  expect(labelTick(tick, { isMoney })).toBe(label);
});
