import { setTimeout as delay } from 'node:timers/promises';
import { outlastOutage } from '../database/outage.ts';
import type { Bus, Channel } from './bus.ts';
import { Inbox } from './inbox.ts';

/** How often a waiter looks for itself, in case a message was lost. */
export const RECHECK_MS = 2000;

interface Wait {
  on: Channel<unknown>;
  until: () => Promise<boolean>;
  signal: AbortSignal;
  timeoutMs?: number;
  /** The condition cannot hold yet. */
  waitsFirst?: boolean;
}

/** Returns once the condition holds, the time is up or the signal fires. It outlasts an outage. */
export async function waitUntil(bus: Bus, wait: Wait): Promise<void> {
  const deadline = performance.now() + (wait.timeoutMs ?? Infinity);
  const inbox = new Inbox<unknown>();
  using _subscription = bus.subscribe(wait.on, inbox.push);
  const holds = (): Promise<boolean> =>
    outlastOutage(wait.signal, wait.until, deadline - performance.now());

  if (wait.waitsFirst)
    await inbox.take(Math.min(wait.timeoutMs ?? Infinity, RECHECK_MS), wait.signal);
  while (!wait.signal.aborted && !(await holds())) {
    const remainingMs = deadline - performance.now();
    if (remainingMs <= 0) return;
    await inbox.take(Math.min(remainingMs, RECHECK_MS), wait.signal);
  }
}

/** Sleeps, but returns early when the signal fires. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await delay(ms, undefined, { signal }).catch(() => undefined);
}
