/** Takes one sample, in milliseconds. */
export type Measure = () => Promise<number>;

const WARM_UP_ROUNDS = 2;
const ROUNDS = 6;
const SAMPLES_PER_ROUND = 50;

/** For what takes a few milliseconds. V8 optimises a function only after some thousand calls. */
export const MANY_SAMPLES = { warmUpRounds: 60, rounds: 60 };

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
  turns?: Parameters<typeof sampleInTurns>[1],
): Promise<number[]> {
  const taken = await sampleInTurns(Object.values(measures), turns);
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

interface RateTrial {
  connections: number;
  minShare: number;
  /** Default: short turns, after some to warm up. */
  turns?: { warmUpRounds: number; rounds: number; leadInMs: number; measuredMs: number };
}

const SHORT_TURNS = { warmUpRounds: WARM_UP_ROUNDS, rounds: ROUNDS, leadInMs: 0, measuredMs: 2000 };

/** Prints each rate beside that of the first work, and fails the run below `minShare` of it. Gives the rates. */
export async function compareRates(
  { connections, minShare, turns = SHORT_TURNS }: RateTrial,
  works: Record<string, Work>,
): Promise<number[]> {
  const series = Object.entries(works).map(([name, work]) => ({
    name,
    work,
    rates: [] as number[],
  }));
  for (let round = -turns.warmUpRounds; round < turns.rounds; round++) {
    for (const { work, rates } of series) {
      await rateOf(work, connections, turns.leadInMs);
      const rate = await rateOf(work, connections, turns.measuredMs);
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

async function rateOf(work: Work, connections: number, ms: number): Promise<number> {
  const startedAt = performance.now();
  let units = 0;
  const keepBusy = async (_unused: unknown, connection: number): Promise<void> => {
    while (performance.now() - startedAt < ms) {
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
