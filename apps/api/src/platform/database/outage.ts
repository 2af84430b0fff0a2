import { setTimeout as delay } from 'node:timers/promises';
import { MINUTE } from '../clock.ts';
import { isDatabaseUnavailable } from './faults.ts';

const RETRY_MS = 250;
/** Longer than a restart or a failover. After that, another server may be better placed. */
const PATIENCE_MS = MINUTE;

/**
 * Repeats `work` while the database is away, until the signal fires or patience ends. It must be
 * safe to repeat, since a lost commit may have succeeded, and a refused connection to any
 * other service must not come out of it, since that looks the same.
 */
export async function outlastOutage<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
  patienceMs = Infinity,
): Promise<Result> {
  let deadline: number | undefined;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      deadline ??= performance.now() + Math.min(patienceMs, PATIENCE_MS);
      if (!isDatabaseUnavailable(error) || signal.aborted || performance.now() >= deadline)
        throw error;
      await delay(RETRY_MS);
    }
  }
}
