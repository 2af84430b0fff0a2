import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { byId } from '../../../ui/data-table.tsx';
import { SteadyRows } from '../../../ui/steady-rows.tsx';
import classes from './rows.module.css';

interface RowsProps<Item> {
  items: readonly Item[];
  /** Said in place of the list while there is nothing in it. */
  allClear: string;
  children: (item: Item) => ReactNode;
}

export function Rows<Item extends { id: string }>({
  items,
  allClear,
  children,
}: RowsProps<Item>): ReactNode {
  return (
    <SteadyRows rows={items} idOf={byId}>
      {(shown) =>
        shown.length === 0 ? (
          <Text c="dimmed">{allClear}</Text>
        ) : (
          <ul className={classes.rows}>
            {shown.map((item) => (
              <li key={item.id}>{children(item)}</li>
            ))}
          </ul>
        )
      }
    </SteadyRows>
  );
}

/** A row's name over a line of detail. It takes the spare width, and is cut short. */
export function RowLabel({ name, detail }: { name: ReactNode; detail: ReactNode }): ReactNode {
  return (
    <div className={classes.label}>
      <Text fw={500} truncate>
        {name}
      </Text>
      <Text size="xs" c="dimmed" truncate>
        {detail}
      </Text>
    </div>
  );
}
