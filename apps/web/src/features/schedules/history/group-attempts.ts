import type { ScheduleRun } from '@signalbox/contracts';

export interface AttemptRow extends ScheduleRun {
  /** A later attempt of the same run is in the row above. */
  isEarlier: boolean;
}

/** Keeps the attempts of each run together, latest first, where the first of them stood. */
export function groupAttempts(attempts: readonly ScheduleRun[]): AttemptRow[] {
  const runs = Map.groupBy(attempts, ({ scheduleRunId }) => scheduleRunId);
  return [...runs.values()].flatMap((ofRun) =>
    ofRun
      .toSorted((one, other) => other.attempt - one.attempt)
      .map((attempt, index) => ({ ...attempt, isEarlier: index > 0 })),
  );
}
