import { randomUUID } from 'node:crypto';
import type { ScheduleRunStatus } from '@signalbox/contracts';
import type { JobType } from '../../platform/index.ts';

/**
 * A RUNNING attempt without `firedAt` waits for its turn behind another. With it but without a
 * session, its job is about to open one.
 */
export interface AttemptRow {
  id: string;
  scheduleRunId: string;
  scheduleId: string;
  status: ScheduleRunStatus;
  manual: boolean;
  attempt: number;
  dueAt: Date;
  firedAt: Date | null;
  endedAt: Date | null;
  retryAt: Date | null;
  missedUntil: Date | null;
  sessionId: string | null;
  /** In place of a session, for a suite. */
  checkRunId: string | null;
  blockedById: string | null;
  reason: string | null;
  skips: number;
}

export interface AttemptJob {
  attemptId: string;
}

export const LAUNCH_ATTEMPT: JobType<AttemptJob> = { name: 'schedule-launch', concurrency: 4 };
export const RETRY_ATTEMPT: JobType<AttemptJob> = { name: 'schedule-retry', concurrency: 4 };

/** Somebody has applied a brake on purpose, and has been told. That is no failure of the schedule. */
export const BRAKED = new Set(['EMERGENCY_STOP', 'AGENT_PAUSED', 'BUDGET_EXHAUSTED']);

export function newAttempt(
  scheduleId: string,
  dueAt: Date,
  fields: Partial<AttemptRow>,
): AttemptRow {
  const id = randomUUID();
  return {
    id,
    scheduleRunId: id,
    scheduleId,
    status: 'RUNNING',
    manual: false,
    attempt: 1,
    dueAt,
    firedAt: null,
    endedAt: null,
    retryAt: null,
    missedUntil: null,
    sessionId: null,
    checkRunId: null,
    blockedById: null,
    reason: null,
    skips: 0,
    ...fields,
  };
}
