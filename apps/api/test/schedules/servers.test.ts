import { setTimeout as delay } from 'node:timers/promises';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { startCluster } from '../support/cluster.ts';
import { givenSchedule } from '../support/schedules.ts';
import { onPostgres } from '../support/signalbox.ts';

const KILLS = 3;

/** Checks that the rows are one for each second from the first due time on. */
function expectEverySecond(runs: any[], firstDueAt: string) {
  const dueTimes = runs.map(({ dueAt }) => Date.parse(dueAt)).toSorted((a, b) => a - b);
  expect(dueTimes).toEqual(dueTimes.map((_time, index) => Date.parse(firstDueAt) + index * 1000));
  expect(dueTimes.length).toBeGreaterThan(2);
}

describe('due times', { timeout: 180_000 }, () => {
  it.runIf(onPostgres)(
    'are each taken once by two servers, of which one is killed at random',
    async () => {
      await using cluster = await startCluster();
      const { given, first } = cluster;
      const agent = await given.agent([{ text: 'Done.' }]);
      const schedules = [];
      for (const catchUp of ['NONE', 'LATEST', 'ALL']) {
        for (const allowConcurrent of [true, false]) {
          const fields = { cronExpression: '@every 1s', catchUp, allowConcurrent };
          schedules.push((await givenSchedule(first.admin, agent, fields)).schedule);
        }
      }

      const servers = [first, await cluster.addServer()];
      const kills = fc.record({ victim: fc.nat(1), msPastSecond: fc.nat(60) });
      for (const { victim, msPastSecond } of await fc.sample(kills, { seed: 33, numRuns: KILLS })) {
        // Just after a full second is when the servers claim and launch.
        await delay(1000 - (Date.now() % 1000) + msPastSecond);
        await servers[victim]!.kill('SIGKILL');
        servers[victim] = await cluster.addServer();
      }

      const { admin } = servers[0]!;
      for (const { id } of schedules) await admin.patch(`/schedules/${id}`, { enabled: false });
      await expect
        .poll(() => admin.readAll('/schedule-runs?status=RUNNING'), { timeout: 90_000 })
        .toEqual([]);

      const all = await admin.readAll('/schedule-runs');
      for (const { id, nextDueAt } of schedules) {
        expectEverySecond(
          all.filter(({ scheduleId }) => scheduleId === id),
          nextDueAt,
        );
      }
      const ran = all.filter(({ status }) => status !== 'SKIPPED' && status !== 'MISSED');
      const sessions = await admin.readAll('/sessions');
      expect(new Set(ran.map(({ status, attempt }) => `${status} ${attempt}`))).toEqual(
        new Set(['COMPLETED 1']),
      );
      expect(sessions).toHaveLength(ran.length);
      expect(new Set(sessions.map(({ scheduleRunId }) => scheduleRunId))).toEqual(
        new Set(ran.map(({ id }) => id)),
      );
    },
  );

  it('are recorded as missed while no server runs, and the emergency stop holds meanwhile', async () => {
    await using cluster = await startCluster();
    const { given, first } = cluster;
    const agent = await given.agent([{ text: 'Done.' }]);
    await first.admin.make('/emergency-stop', { reason: 'Drill' });
    const { schedule, path } = await givenSchedule(first.admin, agent, {
      cronExpression: '@every 1s',
      catchUp: 'NONE',
    });

    await first.kill('SIGKILL');
    const killedAt = Date.now();
    await delay(2000);
    const restartedAt = Date.now();
    const { admin } = await cluster.addServer();
    await expect
      .poll(async () => (await admin.read(`${path}/runs?size=1`)).content[0])
      .toMatchObject({
        status: 'SKIPPED',
        dueAt: expect.toSatisfy((dueAt) => Date.parse(dueAt) > restartedAt),
      });

    const runs = await admin.readAll(`${path}/runs`);
    const whileDown = runs.filter(
      ({ dueAt }) => Date.parse(dueAt) > killedAt && Date.parse(dueAt) < restartedAt,
    );
    expectEverySecond(runs, schedule.nextDueAt);
    expect(new Set(whileDown.map(({ status }) => status))).toEqual(new Set(['MISSED']));
    expect(await admin.read('/emergency-stop')).toMatchObject({ active: true, reason: 'Drill' });
    expect(agent.requests).toEqual([]);
  });
});
