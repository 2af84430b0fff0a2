import type { CheckCell } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { CELL_LOOKS, CHANGE_LOOKS } from '../looks.ts';
import classes from './grid.module.css';

interface CellBadgesProps {
  cell: CheckCell;
  /** Then every cell is new, and none says so. */
  isFirstRun: boolean;
}

export function CellBadges({ cell: { status, change }, isFirstRun }: CellBadgesProps): ReactNode {
  return (
    <span className={classes.badges}>
      <StatusBadge {...CELL_LOOKS[status]} />
      {!isFirstRun && change && change !== 'SAME' && <StatusBadge {...CHANGE_LOOKS[change]} />}
    </span>
  );
}
