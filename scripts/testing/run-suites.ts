import {
  describeTally,
  NOTHING,
  type Print,
  ServiceUnavailable,
  type Suite,
  sum,
  type Tally,
} from './tally.ts';

interface Options {
  /** Under CI a suite that cannot run is a failure. */
  ci: boolean;
  print: Print;
}

interface Outcome {
  tally: Tally;
  /** Why the suite did not run. */
  warning?: string;
}

/** One suite alone leaves a core idle whenever its tests wait for a lease, a deadline or a page. */
const SUITES_AT_ONCE = 2;

/** Starts the suites in order, also after a failure, and closes with a summary and the totals. */
export async function runSuites(suites: Suite[], { ci, print }: Options): Promise<Tally> {
  const results = new Map<Suite, { tally: Tally; line: string }>();
  const waiting = suites.values();
  const runInTurn = async (): Promise<void> => {
    for (const suite of waiting) {
      print(`=== ${suite.name} ===`);
      const started = performance.now();
      const { tally, warning } = await runSuite(suite, { ci, print });
      const seconds = Math.round((performance.now() - started) / 1000);
      const verdict = tally.failed > 0 ? 'FAILED' : 'ok';

      if (warning) print(warning);
      const line =
        warning ?? `${verdict.padEnd(7)}${suite.name} (${describeTally(tally)}; ${seconds} s)`;
      results.set(suite, { tally, line });
    }
  };
  await Promise.all(Array.from({ length: SUITES_AT_ONCE }, runInTurn));

  const inOrder = suites.flatMap((suite) => results.get(suite) ?? []);
  const summary = inOrder.map(({ line }) => line);
  const total = sum(inOrder.map(({ tally }) => tally));
  for (const line of ['\n=== summary ===', ...summary, '', describeTally(total)]) print(line);
  return total;
}

async function runSuite(suite: Suite, { ci, print }: Options): Promise<Outcome> {
  try {
    return { tally: await suite.run((line) => print(`[${suite.name}] ${line}`.trimEnd())) };
  } catch (error) {
    const reason = `${suite.name}: ${(error as Error).message}`;
    return error instanceof ServiceUnavailable && !ci
      ? { tally: { ...NOTHING, skipped: 1 }, warning: `!!! SKIPPED ${reason}` }
      : { tally: { ...NOTHING, failed: 1 }, warning: `!!! FAILED ${reason}` };
  }
}
