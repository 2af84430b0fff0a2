export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export type Print = (line: string) => void;

export interface Suite {
  name: string;
  /** It runs only by name, or with SIGNALBOX_FULL_SWEEP. */
  isLong?: boolean;
  run(print: Print): Promise<Tally>;
}

/** Thrown by a suite that needs something this machine cannot supply. */
export class ServiceUnavailable extends Error {}

export const NOTHING: Tally = { passed: 0, failed: 0, skipped: 0 };

/** A runner can fail with no failed test: a file that does not load, or a stray rejection. */
export function withExitCode(tally: Tally, exitCode: number): Tally {
  return exitCode === 0 ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}

export function describeTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

export function sum(tallies: Tally[]): Tally {
  const total = (field: keyof Tally) => tallies.reduce((count, tally) => count + tally[field], 0);
  return { passed: total('passed'), failed: total('failed'), skipped: total('skipped') };
}
