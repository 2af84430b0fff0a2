import { setTimeout as sleep } from 'node:timers/promises';

/** Ends early, and without an error, when the signal aborts. */
export async function pause(
  ms: number,
  options: { signal?: AbortSignal; ref?: boolean },
): Promise<void> {
  await sleep(ms, undefined, options).catch(() => {});
}

/** Waits for `work`, but no longer than `ms`, and keeps the process alive meanwhile. */
export async function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  const done = new AbortController();
  await Promise.race([work, pause(ms, { signal: done.signal })]);
  done.abort();
}

export function anyOf(...signals: (AbortSignal | undefined)[]): AbortSignal {
  return AbortSignal.any(signals.filter((signal) => signal !== undefined));
}
