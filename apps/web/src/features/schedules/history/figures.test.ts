import type { ScheduleStats } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeCounts, describePeriod, figuresOf, formatRate } from './figures.ts';

const NOTHING: ScheduleStats = {
  from: '2026-03-01T00:00:00.000Z',
  completed: 0,
  failed: 0,
  retries: 0,
  skipped: 0,
  missed: 0,
  successRate: null,
  medianDurationMs: null,
  tokens: 0,
  costUsd: null,
  durations: [],
};

it.each([
  [1, '100%'],
  [0.9999, '>99.9%'],
  [2 / 3, '66.7%'],
  [0.0001, '<0.1%'],
  [0, '0%'],
])('shows a rate of %d as %s', (rate, text) => {
  expect(formatRate(rate)).toBe(text);
});

it.each([
  [{}, 'Last 30 days'],
  [{ to: '2026-03-01' }, '30 days up to the chosen day'],
  [{ from: '2026-03-01' }, 'Chosen days'],
])('names the period of %o', (range, words) => {
  expect(describePeriod(range)).toBe(words);
});

it('counts only what happened', () => {
  expect(describeCounts({ ...NOTHING, completed: 1200, retries: 1 })).toBe(
    '1,200 completed · 1 retry',
  );
  expect(describeCounts(NOTHING)).toBe('no run has ended');
});

it('does not let tokens without a price read as free', () => {
  expect(figuresOf({ ...NOTHING, tokens: 900 })).toContainEqual({
    label: 'Cost',
    value: 'Unpriced',
  });
});
