import type { Suite } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Absent } from '../../ui/status-badge.tsx';
import classes from './trend.module.css';
import { formatRate } from './wording.ts';

/** A bar for each recent run, as high as its pass rate, with the latest on the right. */
export function Trend({ suite: { passRates, threshold } }: { suite: Suite }): ReactNode {
  if (passRates.length === 0) return <Absent />;
  const label = `Pass rates, the latest last: ${passRates.map(formatRate).join(', ')}`;

  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn, and has no file.
    <span className={classes.trend} role="img" aria-label={label} title={label}>
      {passRates.map((rate, index) => (
        <span
          key={index}
          className={classes.bar}
          data-tone={rate >= threshold ? 'clear' : 'stopped'}
          style={{ height: `${rate}%` }}
        />
      ))}
    </span>
  );
}
