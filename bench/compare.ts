/** Takes one sample, in milliseconds. */
export type Measure = () => Promise<number>;

const WARM_UP_ROUNDS = 2;
const ROUNDS = 6;
const SAMPLES_PER_ROUND = 50;

export function timed(request: () => Promise<unknown>): Measure {
  return async () => {
    const sentAt = performance.now();
    await request();
    return performance.now() - sentAt;
  };
}

/** They take turns, so that a busy moment of the machine falls on all of them. */
export async function sampleInTurns(
  measures: Measure[],
  { warmUpRounds = WARM_UP_ROUNDS, rounds = ROUNDS, samplesPerRound = SAMPLES_PER_ROUND } = {},
): Promise<number[][]> {
  const series = measures.map((measure) => ({ measure, samples: [] as number[] }));
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const { measure, samples } of series) {
      for (let count = 0; count < samplesPerRound; count++) {
        const sample = await measure();
        if (round >= 0) samples.push(sample);
      }
    }
  }
  return series.map(({ samples }) => samples);
}

/** Prints each median beside that of the first measure, and fails the run past `maxRatio`. Gives the medians. */
export async function compare(
  maxRatio: number,
  measures: Record<string, Measure>,
): Promise<number[]> {
  const taken = await sampleInTurns(Object.values(measures));
  const series = Object.keys(measures).map((name, at) => ({ name, samples: taken[at] ?? [] }));

  const baseline = quantile(series[0]?.samples ?? [], 0.5);
  const rows = series.map(({ name, samples }) => {
    const ratio = quantile(samples, 0.5) / baseline;
    if (ratio > maxRatio)
      miss(`"${name}" takes more than ${maxRatio} times as long as the first row.`);
    return [
      name,
      {
        'median ms': rounded(quantile(samples, 0.5)),
        'p95 ms': rounded(quantile(samples, 0.95)),
        ratio: rounded(ratio),
      },
    ] as const;
  });
  console.table(Object.fromEntries(rows));
  return series.map(({ samples }) => quantile(samples, 0.5));
}

/** Does some work on behalf of one of the connections, and gives how many units that was. */
export type Work = (connection: number) => Promise<number>;

const ROUND_MS = 2000;

/** Prints each rate beside that of the first work, and fails the run below `minShare` of it. Gives the rates. */
export async function compareRates(
  { connections, minShare }: { connections: number; minShare: number },
  works: Record<string, Work>,
): Promise<number[]> {
  const series = Object.entries(works).map(([name, work]) => ({
    name,
    work,
    rates: [] as number[],
  }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { work, rates } of series) {
      const rate = await rateOf(work, connections);
      if (round >= 0) rates.push(rate);
    }
  }

  const baseline = quantile(series[0]?.rates ?? [], 0.5);
  const rows = series.map(({ name, rates }) => {
    const rate = quantile(rates, 0.5);
    if (!(rate / baseline >= minShare))
      miss(`"${name}" reaches less than ${rounded(minShare)} of the first row.`);
    return [name, { 'a second': Math.round(rate), share: rounded(rate / baseline) }] as const;
  });
  console.table(Object.fromEntries(rows));
  return series.map(({ rates }) => quantile(rates, 0.5));
}

async function rateOf(work: Work, connections: number): Promise<number> {
  const startedAt = performance.now();
  let units = 0;
  const keepBusy = async (_unused: unknown, connection: number): Promise<void> => {
    while (performance.now() - startedAt < ROUND_MS) {
      const done = await work(connection);
      units += done;
    }
  };
  await Promise.all(Array.from({ length: connections }, keepBusy));
  return units / ((performance.now() - startedAt) / 1000);
}

export function miss(target: string): void {
  console.log(`MISSED: ${target}`);
  process.exitCode = 1;
}

export function quantile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share)] ?? Number.NaN;
}

export function rounded(value: number): number {
  return Number(value.toFixed(2));
}
