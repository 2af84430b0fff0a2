import { expect, it } from 'vitest';
import { checkPeriod, toRange } from './period.ts';

const NOW = Date.parse('2026-03-10T12:00:00Z');
const REVERSED = { from: '2026-03-02', to: '2026-03-01' };

it('ignores the dates unless the period is between them', () => {
  expect(toRange({ period: '7', ...REVERSED }, NOW)).toEqual({ from: '2026-03-03T12:00:00.000Z' });
  expect(toRange({ period: 'all', ...REVERSED }, NOW)).toEqual({});
  expect(checkPeriod({ period: '7', ...REVERSED })).toEqual([]);
  expect(checkPeriod({ period: 'dates', ...REVERSED })).toMatchObject([{ path: 'to' }]);
});

it('takes a date as a whole local day, and leaves an empty end open', () => {
  expect(toRange({ period: 'dates', from: '', to: '2026-03-01' }, NOW)).toEqual({
    to: new Date(2026, 2, 1, 23, 59, 59, 999).toISOString(),
  });
  expect(checkPeriod({ period: 'dates', from: '2026-03-02', to: '' })).toEqual([]);
});
