import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { runSql } from '../apps/api/test/support/install.ts';
import type { Schedule, ScheduleRun } from '../packages/contracts/src/index.ts';
import { miss, quantile } from './compare.ts';
import type { Stage } from './stage.ts';

interface Lateness {
  fired: number[];
  sessionOpened: number[];
}

const STORED = 10_000;
const PER_SECOND = 20;
const STEADY_SECONDS = 60;
const BURST = 1000;
const IDLE_SECONDS = 30;
const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kathmandu'];

/** Every schedule runs an agent that makes one model call. */
export async function measureSchedules(stage: Stage): Promise<void> {
  const agent = await stage.given.agent([{ text: 'Done.' }]);
  const create = (count: number, fieldsOf: (index: number) => object): Promise<Schedule[]> =>
    createMany(stage, count, (index) => ({
      targetType: 'AGENT',
      targetId: agent.id,
      ...fieldsOf(index),
    }));

  await create(STORED, (index) => ({
    cronExpression: `${index % 60} ${index % 24} 1 ${((new Date().getUTCMonth() + 6) % 12) + 1} *`,
    timezone: ZONES[index % ZONES.length],
  }));
  await runSql(stage.databaseUrl, 'VACUUM ANALYZE');

  const idleShare = await idleShareOfCore(stage.serverPid);
  console.log(`Idle server with ${STORED} schedules: ${(idleShare * 100).toFixed(2)}% of a core`);
  if (idleShare >= 0.02) miss('An idle server uses 2% of a core or more.');

  const steady = await create(PER_SECOND, () => ({
    cronExpression: '@every 1s',
    allowConcurrent: true,
  }));
  await delay(STEADY_SECONDS * 1000);
  for (const { id } of steady) await stage.admin.delete(`/schedules/${id}`);
  const steadily = await latenessOf(stage, steady);

  const dueAt = new Date(Math.ceil((Date.now() + 30_000) / 60_000) * 60_000);
  // Their second hours differ, so that they do not all share one next time.
  const burst = await create(BURST, (index) => ({
    cronExpression: `${dueAt.getUTCMinutes()} ${dueAt.getUTCHours()},${index % 24} * * *`,
    timezone: 'UTC',
  }));
  await delay(dueAt.getTime() + 2000 - Date.now());
  const atOnce = await latenessOf(stage, burst);

  console.table({
    [`${PER_SECOND} a second: fired`]: summary(steadily.fired),
    [`${PER_SECOND} a second: session opened`]: summary(steadily.sessionOpened),
    [`${BURST} at once: fired`]: summary(atOnce.fired),
    [`${BURST} at once: session opened`]: summary(atOnce.sessionOpened),
  });
  if (!(quantile(steadily.fired, 0.99) <= 100)) miss('At p99 a steady firing is over 100 ms late.');
  if (atOnce.fired.length < BURST || !(Math.max(...atOnce.fired) <= 1000)) {
    miss(`Not all of ${BURST} schedules that were due at once fired within a second.`);
  }
}

async function createMany(
  { admin }: Stage,
  count: number,
  fieldsOf: (index: number) => object,
): Promise<Schedule[]> {
  const indexes = Array.from({ length: count }).keys();
  const created: Schedule[] = [];
  const createNext = async (): Promise<void> => {
    for (const index of indexes) {
      created.push(
        (await admin.make('/schedules', {
          name: `Schedule ${index}`,
          ...fieldsOf(index),
        })) as Schedule,
      );
    }
  };
  await Promise.all([createNext(), createNext(), createNext(), createNext()]);
  return created;
}

/** Lets their runs finish, and gives the milliseconds after each due time. */
async function latenessOf({ admin }: Stage, schedules: Schedule[]): Promise<Lateness> {
  while (
    ((await admin.read('/schedule-runs?status=RUNNING&size=1')) as { totalElements: number })
      .totalElements > 0
  ) {
    await delay(1000);
  }

  const ids = new Set(schedules.map(({ id }) => id));
  const runs = ((await admin.readAll('/schedule-runs')) as ScheduleRun[]).filter(({ scheduleId }) =>
    ids.has(scheduleId),
  );
  const sessions = (await admin.readAll('/sessions')) as { id: string; startedAt: string }[];
  const openedAt = new Map(sessions.map(({ id, startedAt }) => [id, startedAt]));
  // One that did not run counts as never.
  const after = ({ dueAt }: ScheduleRun, time: string | null | undefined): number =>
    time ? Date.parse(time) - Date.parse(dueAt) : Infinity;
  return {
    fired: runs.map((run) => after(run, run.firedAt)),
    sessionOpened: runs.map((run) => after(run, openedAt.get(run.sessionId ?? ''))),
  };
}

function summary(samples: number[]): object {
  return {
    count: samples.length,
    'median ms': quantile(samples, 0.5),
    'p99 ms': quantile(samples, 0.99),
    'worst ms': Math.max(...samples),
  };
}

/** Linux only. Its clock ticks are hundredths of a second. */
async function idleShareOfCore(pid: number): Promise<number> {
  const cpuSeconds = async (): Promise<number> => {
    const fields = (await readFile(`/proc/${pid}/stat`, 'utf8')).split(') ')[1]?.split(' ') ?? [];
    return (Number(fields[11]) + Number(fields[12])) / 100;
  };
  // The checkpoints and the garbage of setting up take a moment.
  await delay(10_000);
  const before = await cpuSeconds();
  await delay(IDLE_SECONDS * 1000);
  return ((await cpuSeconds()) - before) / IDLE_SECONDS;
}
