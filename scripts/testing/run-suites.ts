import {
  describeTally,
  NOTHING,
  ServiceUnavailable,
  type Suite,
  sum,
  type Tally,
} from './tally.ts';

interface Options {
  /** Under CI a suite that cannot run is a failure. */
  ci: boolean;
  print: (line: string) => void;
}

interface Outcome {
  tally: Tally;
  /** Why the suite did not run. */
  warning?: string;
}

/** Runs every suite, also after a failure, and closes with a summary and the totals. */
export async function runSuites(suites: Suite[], { ci, print }: Options): Promise<Tally> {
  const results = new Map<Suite, { tally: Tally; line: string }>();
  const runInTurn = async (lane: Suite[]): Promise<void> => {
    for (const suite of lane) {
      print(`\n=== ${suite.name} ===`);
      const started = performance.now();
      const { tally, warning } = await runSuite(suite, ci);
      const seconds = Math.round((performance.now() - started) / 1000);
      const verdict = tally.failed > 0 ? 'FAILED' : 'ok';

      if (warning) print(warning);
      const line =
        warning ?? `${verdict.padEnd(7)}${suite.name} (${describeTally(tally)}; ${seconds} s)`;
      results.set(suite, { tally, line });
    }
  };
  await Promise.all([
    runInTurn(suites.filter((suite) => !suite.alongside)),
    runInTurn(suites.filter((suite) => suite.alongside)),
  ]);

  const inOrder = suites.flatMap((suite) => results.get(suite) ?? []);
  const summary = inOrder.map(({ line }) => line);
  const total = sum(inOrder.map(({ tally }) => tally));
  for (const line of ['\n=== summary ===', ...summary, '', describeTally(total)]) print(line);
  return total;
}

async function runSuite(suite: Suite, ci: boolean): Promise<Outcome> {
  try {
    return { tally: await suite.run() };
  } catch (error) {
    const reason = `${suite.name}: ${(error as Error).message}`;
    return error instanceof ServiceUnavailable && !ci
      ? { tally: { ...NOTHING, skipped: 1 }, warning: `!!! SKIPPED ${reason}` }
      : { tally: { ...NOTHING, failed: 1 }, warning: `!!! FAILED ${reason}` };
  }
}
