import { expect, it } from 'vitest';
import { DEFAULT_TIMING, readTiming, writeTiming } from './timing.ts';

function rewrite(expression: string): string | undefined {
  return writeTiming({ ...DEFAULT_TIMING, ...readTiming(expression) });
}

it.each([
  ['@every 15m', { repeat: 'interval', intervalSeconds: 900 }],
  ['20 * * * *', { repeat: 'hourly', minute: 20 }],
  ['30 7 * * *', { repeat: 'daily', hour: 7, minute: 30 }],
  ['0 9 * * 1-5', { repeat: 'weekly', hour: 9, minute: 0, weekdays: [1, 2, 3, 4, 5] }],
  ['0 9 * * 0,3', { repeat: 'weekly', hour: 9, minute: 0, weekdays: [0, 3] }],
  ['5 23 31 * *', { repeat: 'monthly', hour: 23, minute: 5, dayOfMonth: 31 }],
])('reads %s and writes it back', (expression, timing) => {
  expect(readTiming(expression)).toEqual(timing);
  expect(rewrite(expression)).toBe(expression);
});

it.each([
  [' @Daily ', '0 0 * * *'],
  ['@every 1h30m', '@every 90m'],
  ['00  09 * * 5-7', '0 9 * * 0,5,6'],
])('keeps the meaning of "%s"', (expression, rewritten) => {
  expect(rewrite(expression)).toBe(rewritten);
});

it.each([
  '',
  '@every',
  '@yearly',
  '*/5 * * * *',
  '0 * * * 1',
  '0 9 1 * 1',
  '0 9 1 6 *',
  '0 9 * * 5-1',
  '0 9 * * 1#2',
  '60 9 * * *',
  '0 24 * * *',
])('leaves "%s" to the expression', (expression) => {
  expect(readTiming(expression)).toEqual({ repeat: 'custom' });
});
