import { expect, it } from 'vitest';
import { retryDelayMs } from './backoff.ts';

const overloaded = { type: 'failed', message: 'Overloaded', retryable: true } as const;

it.each([
  [1, 500],
  [2, 1000],
  [5, 8000],
])('waits after attempt %i for up to %i ms', (attempt, longest) => {
  expect(retryDelayMs(overloaded, attempt)).toBeGreaterThanOrEqual(longest * 0.75);
  expect(retryDelayMs(overloaded, attempt)).toBeLessThanOrEqual(longest);
});

it('gives up after the sixth attempt, and at once when trying again cannot help', () => {
  expect(retryDelayMs(overloaded, 6)).toBeUndefined();
  expect(retryDelayMs({ ...overloaded, retryable: false }, 1)).toBeUndefined();
});

it('waits as long as the provider asks, up to five minutes', () => {
  expect(retryDelayMs({ ...overloaded, retryAfterMs: 20_000 }, 1)).toBe(20_000);
  expect(retryDelayMs({ ...overloaded, retryAfterMs: 86_400_000 }, 1)).toBe(300_000);
});
