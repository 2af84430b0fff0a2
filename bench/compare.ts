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

/** Prints each median beside that of the first measure, and fails the run past `maxRatio`. */
export async function compare(maxRatio: number, measures: Record<string, Measure>): Promise<void> {
  const series = Object.entries(measures).map(([name, measure]) => ({
    name,
    measure,
    samples: [] as number[],
  }));

  // They take turns, so that a busy moment of the machine falls on all of them.
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { measure, samples } of series) {
      for (let count = 0; count < SAMPLES_PER_ROUND; count++) {
        const sample = await measure();
        if (round >= 0) samples.push(sample);
      }
    }
  }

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
}

export function miss(target: string): void {
  console.log(`MISSED: ${target}`);
  process.exitCode = 1;
}

export function quantile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share)] ?? Number.NaN;
}

function rounded(value: number): number {
  return Number(value.toFixed(2));
}
