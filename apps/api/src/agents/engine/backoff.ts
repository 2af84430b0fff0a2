import type { Failure } from '../../models/index.ts';
import { MINUTE } from '../../platform/index.ts';

const MAX_ATTEMPTS = 6;
const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 5 * MINUTE;

/** How long to wait after the given attempt (from 1) has failed, or undefined to give up. */
export function retryDelayMs(failure: Failure, attempt: number): number | undefined {
  if (!failure.retryable || attempt >= MAX_ATTEMPTS) return undefined;
  // The jitter keeps runs that were refused together from coming back together.
  const doubling = FIRST_DELAY_MS * 2 ** (attempt - 1) * (0.75 + Math.random() / 4);
  return Math.ceil(Math.min(Math.max(doubling, failure.retryAfterMs ?? 0), LONGEST_DELAY_MS));
}
