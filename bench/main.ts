import { availableParallelism, cpus } from 'node:os';
import { approvalToTool, floorRequest, terminateToDisconnect, type Measure } from './measures.ts';
import { setStage } from './stage.ts';

interface Series {
  name: string;
  measure: Measure;
  samples: number[];
}

const MAX_RATIO = 10;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 6;
const SAMPLES_PER_ROUND = 50;

await using resources = new AsyncDisposableStack();
const stage = await setStage(resources);

const floor = series('Floor: one committed insert', floorRequest(stage));
const targets = [
  series("Approval to the tool's request", await approvalToTool(stage)),
  series('Terminate to the disconnect', await terminateToDisconnect(stage)),
];

// The series take turns, so that a busy moment of the machine falls on all of them.
for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const { measure, samples } of [floor, ...targets]) {
    for (let count = 0; count < SAMPLES_PER_ROUND; count++) {
      const sample = await measure();
      if (round >= 0) samples.push(sample);
    }
  }
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}, Postgres ${stage.postgresVersion}`,
);
console.table(Object.fromEntries([floor, ...targets].map((each) => [each.name, summaryOf(each)])));

for (const { name } of targets.filter((target) => ratioOf(target) > MAX_RATIO)) {
  console.log(`MISSED: "${name}" takes more than ${MAX_RATIO} times the floor.`);
  process.exitCode = 1;
}

function series(name: string, measure: Measure): Series {
  return { name, measure, samples: [] };
}

function summaryOf(each: Series): Record<string, number> {
  return {
    samples: each.samples.length,
    'median ms': Number(quantile(each, 0.5).toFixed(2)),
    'p95 ms': Number(quantile(each, 0.95).toFixed(2)),
    'times the floor': Number(ratioOf(each).toFixed(1)),
  };
}

function ratioOf(each: Series): number {
  return quantile(each, 0.5) / quantile(floor, 0.5);
}

function quantile({ samples }: Series, share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share)] ?? Number.NaN;
}
