import { expect, it } from 'vitest';
import { describeRetries } from './wording.ts';

it.each([
  [0, 60, 'FIXED', 'No retry'],
  [1, 90, 'EXPONENTIAL', 'One retry, after 1m 30s'],
  [3, 0, 'EXPONENTIAL', 'Up to 3 retries, at once'],
  [3, 300, 'FIXED', 'Up to 3 retries, 5m apart'],
  [3, 60, 'EXPONENTIAL', 'Up to 3 retries, after 1m and then twice as long each time'],
] as const)(
  'words %d retries after %d s, %s',
  (maxRetries, retryDelaySeconds, retryBackoff, words) => {
    expect(describeRetries({ maxRetries, retryDelaySeconds, retryBackoff })).toBe(words);
  },
);
