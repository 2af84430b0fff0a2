import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { byId, DataTable, type DataTableProps } from './data-table.tsx';
import { Loaded } from './loaded.tsx';
import { ScrollRegion } from './page.tsx';

interface ResourceTableProps<Row> extends Omit<DataTableProps<Row>, 'rows' | 'idOf'> {
  query: UseQueryResult<Row[]>;
  empty: ReactNode;
}

/** A page's table of everything of one kind, such as all tools. */
export function ResourceTable<Row extends { id: string }>({
  query,
  empty,
  ...table
}: ResourceTableProps<Row>): ReactNode {
  return (
    <ScrollRegion label={`${table.label} list`}>
      <Loaded query={query}>
        {(rows) => (rows.length === 0 ? empty : <DataTable {...table} rows={rows} idOf={byId} />)}
      </Loaded>
    </ScrollRegion>
  );
}
