import type { ScheduleRun } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { groupAttempts } from './group-attempts.ts';

function attemptOf(scheduleRunId: string, attempt: number): ScheduleRun {
  return { id: `${scheduleRunId}${attempt}`, scheduleRunId, attempt } as ScheduleRun;
}

it('gathers the attempts of runs that were due at the same time', () => {
  const rows = groupAttempts([
    attemptOf('a', 3),
    attemptOf('b', 2),
    attemptOf('a', 2),
    attemptOf('c', 1),
    attemptOf('b', 1),
  ]);

  expect(rows.map(({ id }) => id)).toEqual(['a3', 'a2', 'b2', 'b1', 'c1']);
  expect(rows.filter(({ isEarlier }) => isEarlier).map(({ id }) => id)).toEqual(['a2', 'b1']);
});

it('leads with an early attempt when a filter or a page break hides the later ones', () => {
  expect(groupAttempts([attemptOf('a', 1)])).toMatchObject([{ id: 'a1', isEarlier: false }]);
});
