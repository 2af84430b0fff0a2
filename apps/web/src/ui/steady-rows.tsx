import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { formatCount } from '../lib/format.ts';
import classes from './steady-rows.module.css';

interface SteadyRowsProps<Row> {
  rows: readonly Row[];
  idOf: (row: Row) => string | number;
  children: (rows: readonly Row[]) => ReactNode;
}

/**
 * While the mouse is over a live list its rows still update, but none moves, so that a click lands
 * on the row it was aimed at.
 */
export function SteadyRows<Row>({ rows, idOf, children }: SteadyRowsProps<Row>): ReactNode {
  const [held, setHeld] = useState<readonly Row[] | null>(null);
  const release = (): void => setHeld(null);
  useWindowEvent('keydown', release);
  useWindowEvent('popstate', release);

  const current = new Map(rows.map((row) => [idOf(row), row]));
  const shown = held?.map((row) => current.get(idOf(row)) ?? row) ?? rows;
  const arrived = rows.length - shown.filter((row) => current.has(idOf(row))).length;

  return (
    <div
      onPointerMove={(event) => {
        if (event.pointerType === 'mouse') setHeld(held ?? rows);
      }}
      onPointerLeave={release}
    >
      {arrived > 0 && (
        <div className={classes.arrivals}>
          <Button radius="xl" size="compact-xs" px="sm" onClick={release}>
            Show {formatCount(arrived)} new
          </Button>
        </div>
      )}
      {children(shown)}
    </div>
  );
}
