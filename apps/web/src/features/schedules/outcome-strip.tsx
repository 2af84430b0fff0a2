import type { RunOutcome } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatTime, plural } from '../../lib/format.ts';
import { Absent } from '../../ui/status-badge.tsx';
import { lookOfRun } from './looks.ts';
import classes from './outcome-strip.module.css';

/** A mark for each recent attempt, the latest on the right. */
export function OutcomeStrip({ runs }: { runs: RunOutcome[] }): ReactNode {
  if (runs.length === 0) return <Absent>No runs yet</Absent>;

  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn, and has no file.
    <span className={classes.strip} role="img" aria-label={summarise(runs)}>
      {runs.toReversed().map((run) => (
        <span
          key={run.id}
          className={classes.mark}
          data-tone={lookOfRun(run).tone}
          title={`${lookOfRun(run).label}, due ${formatTime(run.dueAt)}`}
        />
      ))}
    </span>
  );
}

function summarise(runs: RunOutcome[]): string {
  const byLabel = Map.groupBy(runs, (run) => lookOfRun(run).label.toLowerCase());
  const counts = [...byLabel].map(([label, { length }]) => `${length} ${label}`);
  return `Latest ${plural(runs.length, 'attempt')}: ${counts.join(', ')}`;
}
