import { expect, it } from 'vitest';
import { formatInZone } from './times.ts';

const TIME = '2026-03-29T05:00:00.000Z';

it('shows a time as the clocks of its zone do', () => {
  expect(formatInZone(TIME, 'Europe/Berlin', 'clock')).toMatch(/^07.00.00$/);
  expect(formatInZone(TIME, 'America/Chicago', 'clock')).toMatch(/^00.00.00$/);
});

it('names the zone that it falls back on', () => {
  expect(formatInZone(TIME, 'Mars/Olympus', 'clock')).toMatch(/\d\d.\d\d.\d\d \S+/);
});
