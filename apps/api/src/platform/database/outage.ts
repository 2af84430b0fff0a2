import { setTimeout as delay } from 'node:timers/promises';
import { MINUTE } from '../clock.ts';
import { isDatabaseUnavailable } from './faults.ts';

const RETRY_MS = 250;
/** Longer than a restart or a failover. After that, another server may be better placed. */
const PATIENCE_MS = MINUTE;

/**
 * Repeats `work` while the database is away, until the signal fires or patience ends. It must be
 * safe to repeat, since a lost commit may have succeeded, and must reach nothing but the database.
 */
export async function outlastOutage<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
  patienceMs = Infinity,
): Promise<Result> {
  const deadline = performance.now() + Math.min(patienceMs, PATIENCE_MS);
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isDatabaseUnavailable(error) || signal.aborted || performance.now() >= deadline)
        throw error;
      await delay(RETRY_MS);
    }
  }
}
