import { VisuallyHidden } from '@mantine/core';
import type { MouseEvent, ReactNode } from 'react';
import classes from './data-table.module.css';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** `main` takes the spare width and is cut short; `actions` has no visible header. */
  kind?: 'main' | 'number' | 'wrap' | 'actions';
  /** Left out on a phone. */
  secondary?: boolean;
}

export interface DataTableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  idOf: (row: Row) => string | number;
  /** A shortcut for the mouse. Each row also needs a link or button that does the same. */
  onOpen?: (row: Row) => void;
}

export function byId(row: { id: string }): string {
  return row.id;
}

export function DataTable<Row>({
  label,
  columns,
  rows,
  idOf,
  onOpen,
}: DataTableProps<Row>): ReactNode {
  return (
    <table className={classes.table} aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ header, kind, secondary }) => (
            <th key={header} scope="col" data-kind={kind} data-secondary={secondary}>
              {kind === 'actions' ? <VisuallyHidden>{header}</VisuallyHidden> : header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={idOf(row)}
            className={onOpen && classes.openable}
            onClick={(event) => {
              if (isOnRowItself(event)) onOpen?.(row);
            }}
          >
            {columns.map(({ header, cell, kind, secondary }) => (
              <td key={header} data-kind={kind} data-secondary={secondary}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Not on a control of the row, not in a dialog that it opened, and not the end of a selection. */
function isOnRowItself({ target, currentTarget }: MouseEvent): boolean {
  if (!(target instanceof Element) || !currentTarget.contains(target)) return false;
  return target.closest('a, button') === null && window.getSelection()?.type !== 'Range';
}
