import type { Schedule } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatTime, plural } from '../../lib/format.ts';
import { Absent } from '../../ui/status-badge.tsx';
import { RUN_LOOKS } from './looks.ts';
import classes from './outcome-strip.module.css';

type Outcomes = Schedule['recentRuns'];

/** A mark for each recent attempt, the latest on the right. */
export function OutcomeStrip({ runs }: { runs: Outcomes }): ReactNode {
  if (runs.length === 0) return <Absent>No runs yet</Absent>;

  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn, and has no file.
    <span className={classes.strip} role="img" aria-label={summarise(runs)}>
      {runs.toReversed().map(({ id, status, dueAt }) => (
        <span
          key={id}
          className={classes.mark}
          data-tone={RUN_LOOKS[status].tone}
          title={`${RUN_LOOKS[status].label}, due ${formatTime(dueAt)}`}
        />
      ))}
    </span>
  );
}

function summarise(runs: Outcomes): string {
  const byLabel = Map.groupBy(runs, ({ status }) => RUN_LOOKS[status].label.toLowerCase());
  const counts = [...byLabel].map(([label, { length }]) => `${length} ${label}`);
  return `Latest ${plural(runs.length, 'attempt')}: ${counts.join(', ')}`;
}
