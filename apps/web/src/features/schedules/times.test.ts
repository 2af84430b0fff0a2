import { expect, it } from 'vitest';
import { formatInZone, formatUntil } from './times.ts';

const TIME = '2026-03-29T05:00:00.000Z';

it('shows a time as the clocks of its zone do', () => {
  expect(formatInZone(TIME, 'Europe/Berlin', 'clock')).toMatch(/^07.00.00$/);
  expect(formatInZone(TIME, 'America/Chicago', 'clock')).toMatch(/^00.00.00$/);
});

it('names the zone that it falls back on', () => {
  expect(formatInZone(TIME, 'Mars/Olympus', 'clock')).toMatch(/\d\d.\d\d.\d\d \S+/);
});

it.each([
  [-5000, 'now'],
  [4900, 'in 4s'],
  [150_000, 'in 2m'],
  [3_600_000, 'in 1h'],
  [5_430_000, 'in 1h 30m'],
])('counts down from %d ms as "%s"', (left, text) => {
  expect(formatUntil(TIME, Date.parse(TIME) - left)).toBe(text);
});
