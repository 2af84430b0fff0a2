const SECONDS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 30];
const MINUTES = [1, 2, 5, 10, 20, 30, 60, 120, 360, 720];
const STEPS = [...SECONDS, ...MINUTES.map((minutes) => minutes * 60)].map((step) => step * 1000);
const DAY = 86_400_000;
const MOST_STEPS = 4;

/** An axis from 0 that is round on a clock. Round milliseconds would give marks like 1m 40s. */
export function durationTicks(longestMs: number): number[] {
  const least = longestMs / MOST_STEPS;
  const step = STEPS.find((each) => each >= least) ?? Math.ceil(least / DAY) * DAY;
  const steps = Math.max(1, Math.ceil(longestMs / step));
  return Array.from({ length: steps + 1 }, (_unused, index) => index * step);
}
