import { runSql } from '../../apps/api/test/support/install.ts';
import type { Run } from '../../packages/contracts/src/index.ts';
import { miss, rounded } from '../compare.ts';
import { untilEvent } from '../control.ts';
import { liveBytes, MB } from '../memory/gauges.ts';
import type { Stage } from '../stage.ts';

const PAUSED_RUNS = 10_000;
/** By then the code is compiled and the caches are full. */
const WARM_UP_RUNS = 2000;
const CONNECTIONS = 16;
/** Less than a run's ids and a timer would take. */
const MAX_BYTES_PER_RUN = 300;

export async function measurePausedRuns(stage: Stage): Promise<void> {
  const { admin, given, databaseUrl } = stage;
  const oldest = await given.pausedRun();
  let started = 1;
  const liveBytesAt = async (count: number): Promise<number> => {
    const keepPausing = async (): Promise<void> => {
      while (started < count) {
        started++;
        await admin.make(oldest.agent.runs, { message: 'Refund the order' });
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, keepPausing));
    return liveBytes(stage);
  };
  const [early, late] = [await liveBytesAt(WARM_UP_RUNS), await liveBytesAt(PAUSED_RUNS)];
  const bytesPerRun = Math.round((late - early) / (PAUSED_RUNS - WARM_UP_RUNS));

  const [held] = (await runSql(
    databaseUrl,
    `SELECT (SELECT count(*)::int FROM sessions WHERE status = 'PENDING_APPROVAL') AS paused,
            (SELECT count(*)::int FROM pgboss.job
              WHERE state = 'active' AND name IN ('run-step', 'execute-action')) AS workers`,
  )) as [{ paused: number; workers: number }];
  console.log(
    `${held.paused} paused runs hold ${held.workers} workers. In use: ${rounded(early / MB)} MB ` +
      `at ${WARM_UP_RUNS} runs and ${rounded(late / MB)} MB now, or ${bytesPerRun} bytes a run`,
  );
  if (held.paused !== PAUSED_RUNS) miss(`There should be ${PAUSED_RUNS} paused runs.`);
  if (held.workers > 0) miss('Paused runs hold workers.');
  if (bytesPerRun > MAX_BYTES_PER_RUN) miss('Paused runs hold memory.');

  await admin.make(`${oldest.approval}/approve`, {});
  await untilEvent(admin, (oldest.run as Run).sessionId, 'run.finished');
  if (oldest.tool.requests.length !== 1)
    miss('The oldest run did not call its tool when approved.');
}
