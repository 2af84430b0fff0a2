import { availableParallelism, cpus } from 'node:os';
import { runSql } from '../apps/api/test/support/install.ts';
import { startTestPostgres } from '../scripts/test-postgres.ts';
import { compare, miss, quantile, timed } from './compare.ts';
import { approvalToTool, terminateToDisconnect } from './control.ts';
import { measureFirstLoad } from './footprint/first-load.ts';
import { measureIdleMemory } from './footprint/idle.ts';
import { measurePausedRuns } from './footprint/paused-runs.ts';
import { measureChecks, measureIntake } from './gateway.ts';
import { measureHookStart } from './hook.ts';
import { measureKnowledge } from './knowledge/index.ts';
import { measureLedger } from './ledger/index.ts';
import { measureMcpProxy } from './mcp.ts';
import { WITH_PROBE } from './memory/gauges.ts';
import { measurePeers } from './peers/index.ts';
import { firstPage, latenessOfDeadlines } from './queue.ts';
import { measureSchedules } from './schedules.ts';
import { setStage, startFloor } from './stage.ts';
import { measureStreams } from './streams.ts';

type Benchmark = (postgresUrl: string, resources: AsyncDisposableStack) => Promise<void> | void;

const BENCHMARKS: Record<string, Benchmark> = {
  async control(postgresUrl, resources) {
    const stage = await setStage(postgresUrl, resources);
    const floor = await startFloor(stage, resources);
    await compare(10, {
      'Floor: one committed insert': timed(() => floor.make('/floor', { note: 'Approved' })),
      "Approval to the tool's request": await approvalToTool(stage),
      'Terminate to the disconnect': await terminateToDisconnect(stage),
    });
  },

  async gateway(postgresUrl, resources) {
    const stage = await setStage(postgresUrl, resources);
    const floor = await startFloor(stage, resources);
    await measureChecks(stage, floor, resources);
    await measureIntake(stage, floor, resources);
  },

  peers: measurePeers,

  hook: measureHookStart,

  async mcp(postgresUrl, resources) {
    await measureMcpProxy(await setStage(postgresUrl, resources), resources);
  },

  async queue(postgresUrl, resources) {
    await compare(2, {
      'First page of 100 pending': await firstPage(await setStage(postgresUrl, resources), 100),
      'First page of 10,000 pending': await firstPage(
        await setStage(postgresUrl, resources),
        10_000,
      ),
    });
  },

  async deadlines(postgresUrl, resources) {
    const lateness = await latenessOfDeadlines(await setStage(postgresUrl, resources), 50);
    const worst = Math.max(...lateness);
    console.log(
      `Timeout action after its deadline: median ${quantile(lateness, 0.5)} ms, worst ${worst} ms`,
    );
    if (Number.isNaN(worst) || worst > 1000) miss('A timeout action came more than a second late.');
  },

  async schedules(postgresUrl, resources) {
    await measureSchedules(await setStage(postgresUrl, resources));
  },

  ledger: measureLedger,

  async streams(postgresUrl, resources) {
    await measureStreams(await setStage(postgresUrl, resources));
  },

  async footprint(postgresUrl, resources) {
    await measureIdleMemory(postgresUrl);
    const stage = await setStage(postgresUrl, resources, WITH_PROBE);
    await measurePausedRuns(stage);
    await measureFirstLoad(stage);
  },

  async knowledge(postgresUrl, resources) {
    await measureKnowledge(await setStage(postgresUrl, resources));
  },
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in BENCHMARKS));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`,
  );

await using server = new AsyncDisposableStack();
const postgres = server.adopt(
  await startTestPostgres(undefined, { sharedBuffers: '2GB' }),
  (started) => started.stop(),
);
const [{ server_version: version }] = (await runSql(postgres.url, 'SHOW server_version')) as [
  { server_version: string },
];
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}, Postgres ${version}`,
);

for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  await using resources = new AsyncDisposableStack();
  await run(postgres.url, resources);
}
