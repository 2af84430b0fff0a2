import { expect } from 'vitest';
import type { Client } from './client.ts';
import { unique } from './given.ts';

/** By default it runs an agent, and is not due while a test lasts unless the clock is moved. */
export async function givenSchedule(api: Client, target: { id: string }, fields: object = {}) {
  const schedule = await api.make('/schedules', {
    name: unique('schedule'),
    targetType: 'AGENT',
    targetId: target.id,
    cronExpression: '@every 1h',
    ...fields,
  });
  const path = `/schedules/${schedule.id}`;
  /** Oldest first. */
  const runs = async () => (await api.readAll(`${path}/runs`)).toReversed();

  return {
    schedule,
    path,
    runs,
    /** Waits until its history has exactly these statuses, oldest first, and gives it. */
    showsRuns: async (...statuses: string[]) => {
      await expect.poll(async () => (await runs()).map(({ status }) => status)).toEqual(statuses);
      return runs();
    },
  };
}
