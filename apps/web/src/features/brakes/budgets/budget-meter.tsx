import type { Budget } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import classes from './budget-meter.module.css';
import { BUDGET_LOOKS } from './wording.ts';

/** A bar of use with a mark where the warning is sent. The figure beside it says the same. */
export function BudgetMeter({ budget }: { budget: Budget }): ReactNode {
  const { usedPercent, warnAtPercent, status } = budget;

  return (
    <span className={classes.meter} data-tone={BUDGET_LOOKS[status].tone}>
      <span className={classes.track} title={`Warns at ${warnAtPercent}%`} aria-hidden>
        <span className={classes.used} style={{ width: `${Math.min(usedPercent, 100)}%` }} />
        <span className={classes.mark} style={{ left: `${warnAtPercent}%` }} />
      </span>
      {/* Rounded down, so that a budget with something left never reads as 100%. */}
      <span className={classes.figure}>{formatCount(Math.floor(usedPercent))}%</span>
    </span>
  );
}
