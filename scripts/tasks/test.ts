import { say } from '../bootstrap/workspace.js';
import { runSuites } from '../testing/run-suites.ts';
import { SUITES } from '../testing/suites.ts';

/** Runs the named suites, or else all that the run has time for. */
export async function main(names: string[]): Promise<void> {
  const known = SUITES.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) {
    say(`there is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
    process.exitCode = 2;
    return;
  }

  const isFullRun = Boolean(process.env.SIGNALBOX_FULL_SWEEP);
  const suites = SUITES.filter(({ name, isLong }) =>
    names.length > 0 ? names.includes(name) : isFullRun || !isLong,
  );
  const { failed } = await runSuites(suites, { ci: process.env.CI === 'true', print: console.log });
  process.exitCode = failed > 0 ? 1 : 0;
}
