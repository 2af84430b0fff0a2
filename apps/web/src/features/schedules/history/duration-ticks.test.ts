import { expect, it } from 'vitest';
import { formatSpan } from '../../../lib/format.ts';
import { durationTicks } from './duration-ticks.ts';

it.each([
  [0, '0ms 10ms'],
  [3200, '0ms 1s 2s 3s 4s'],
  [400_000, '0ms 2m 4m 6m 8m'],
  [5 * 86_400_000, '0ms 2d 4d 6d'],
])('marks an axis that must hold %d ms', (longestMs, marks) => {
  expect(durationTicks(longestMs).map(formatSpan).join(' ')).toBe(marks);
});
