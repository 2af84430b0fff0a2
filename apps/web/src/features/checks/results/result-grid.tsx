import { UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { CheckCell } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { describeColumn, describeSetting } from '../wording.ts';
import type { Grid } from './arrange.ts';
import { CellBadges } from './cell-badges.tsx';
import classes from './grid.module.css';

interface ResultGridProps {
  grid: Grid;
  isFirstRun: boolean;
  selected: string | undefined;
  onSelect: (cellId: string) => void;
}

export function ResultGrid({ grid, isFirstRun, selected, onSelect }: ResultGridProps): ReactNode {
  return (
    <table className={classes.grid} aria-label="Results">
      <thead>
        <tr>
          <th scope="col">Scenario</th>
          {grid.columns.map((column) => (
            <th key={column.key} scope="col">
              {column.target} <span className={classes.setting}>{describeSetting(column)}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.rows.map(({ scenario, cells }) => (
          <tr key={scenario}>
            <th scope="row">{scenario}</th>
            {cells.map((cell, index) =>
              cell ? (
                <td key={cell.id}>
                  <UnstyledButton
                    className={classes.cell}
                    aria-haspopup="dialog"
                    aria-expanded={cell.id === selected}
                    onClick={() => onSelect(cell.id)}
                  >
                    <span className={classes.place}>{describeColumn(cell)}</span>
                    <CellBadges cell={cell} isFirstRun={isFirstRun} />
                    <FirstReason cell={cell} />
                  </UnstyledButton>
                </td>
              ) : (
                <td key={index} className={classes.gap}>
                  <VisuallyHidden>Not part of this scenario</VisuallyHidden>
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function FirstReason({ cell }: { cell: CheckCell }): ReactNode {
  const [first, ...others] = cell.failures;
  if (!first) return null;

  return (
    <>
      <span className={classes.reason}>{first.message}</span>
      {others.length > 0 && <span className={classes.setting}>and {others.length} more</span>}
    </>
  );
}
