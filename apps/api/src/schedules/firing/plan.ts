import { LIMITS } from '@signalbox/contracts';
import type { ScheduleRow } from '../definitions/schedule.entity.ts';
import { readTimetable } from '../timetable/read-timetable.ts';
import { newAttempt, type AttemptRow } from './attempt-rows.ts';

export interface Moment {
  now: Date;
  /** A due time before this fell into downtime. */
  onTimeSince: number;
  blocker: AttemptRow | undefined;
}

export interface Plan {
  attempts: AttemptRow[];
  nextDueAt: Date | null;
}

const MISSED_BECAUSE = {
  NONE: 'No server fired it in time, and the schedule catches up nothing.',
  LATEST: 'No server fired it in time, and the schedule catches up only its latest due time.',
  ALL: `No server fired it in time, and at most ${LIMITS.caughtUpRuns} due times are caught up.`,
};

/** What becomes of each time that the schedule has been due since `firstDueAt`. */
export function planOf(schedule: ScheduleRow, firstDueAt: Date, moment: Moment): Plan {
  const { id, catchUp } = schedule;
  const timetable = readTimetable(schedule.cronExpression, schedule.timezone);
  const first = firstDueAt.getTime();
  const times = timetable.latest(first, moment.now.getTime(), LIMITS.listedMissedRuns);
  const [oldest = first, newest = first] = [times.at(0), times.at(-1)];

  const isOnTime = newest >= moment.onTimeSince;
  const runCount = { NONE: Number(isOnTime), LATEST: 1, ALL: LIMITS.caughtUpRuns }[catchUp];
  const missedCount = Math.max(0, times.length - runCount);
  const missed = { status: 'MISSED', reason: MISSED_BECAUSE[catchUp] } as const;
  const takeTurns = catchUp === 'ALL' && (times.length > 1 || !isOnTime);

  const attempts = times.map((time, index) => {
    if (index < missedCount) return newAttempt(id, new Date(time), missed);
    const isBehindAnother = moment.blocker !== undefined || index > missedCount;
    if (takeTurns && isBehindAnother && !schedule.allowConcurrent)
      return newAttempt(id, new Date(time), {});
    return firedOrSkipped(schedule, new Date(time), moment);
  });
  if (oldest > first)
    attempts.unshift(newAttempt(id, firstDueAt, { ...missed, missedUntil: new Date(oldest) }));

  const next = timetable.after(newest);
  return { attempts, nextDueAt: next === undefined ? null : new Date(next) };
}

export function firedOrSkipped(
  schedule: ScheduleRow,
  dueAt: Date,
  { now, blocker }: Pick<Moment, 'now' | 'blocker'>,
): AttemptRow {
  if (!blocker || schedule.allowConcurrent) return newAttempt(schedule.id, dueAt, { firedAt: now });
  const state = blocker.status === 'RETRYING' ? 'waiting to be retried' : 'under way';
  return newAttempt(schedule.id, dueAt, {
    status: 'SKIPPED',
    blockedById: blocker.id,
    reason: `An earlier run was still ${state}.`,
  });
}
