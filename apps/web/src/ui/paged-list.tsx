import { ActionIcon, Group, Text } from '@mantine/core';
import type { List } from '@signalbox/contracts';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../lib/format.ts';
import { PAGE_SIZE } from '../lib/queries.ts';
import { Loaded } from './loaded.tsx';
import { ScrollRegion } from './page.tsx';
import classes from './paged-list.module.css';
import { SteadyRows } from './steady-rows.tsx';

interface PagerProps {
  page?: number;
  /** The first page is `undefined`, which keeps it out of the address. */
  onPage: (page: number | undefined) => void;
}

interface PagedListProps<Row> extends PagerProps {
  label: string;
  query: UseQueryResult<List<Row>>;
  idOf: (row: Row) => string | number;
  empty: ReactNode;
  children: (rows: readonly Row[]) => ReactNode;
}

/** One page of a live list, over the controls that turn it. */
export function PagedList<Row>(props: PagedListProps<Row>): ReactNode {
  const { label, query, idOf, empty, children, page, onPage } = props;

  function renderRows({ content }: List<Row>): ReactNode {
    if (content.length === 0) return empty;
    // The key lets go of held rows when the answer to a new filter arrives.
    return (
      <SteadyRows key={String(query.isPlaceholderData)} rows={content} idOf={idOf}>
        {children}
      </SteadyRows>
    );
  }

  return (
    <>
      <ScrollRegion key={page} label={label}>
        <Loaded query={query}>{renderRows}</Loaded>
      </ScrollRegion>
      {query.data && <Pager list={query.data} page={page} onPage={onPage} />}
    </>
  );
}

export function Pager({ list, page = 1, onPage }: PagerProps & { list: List<unknown> }): ReactNode {
  if (list.content.length === 0 && page === 1) return null;

  const skipped = (page - 1) * PAGE_SIZE;
  const total = `${formatCount(list.totalElements)}${list.totalIsLowerBound ? '+' : ''}`;
  const range = `${formatCount(skipped + 1)}–${formatCount(skipped + list.content.length)}`;
  const previous = Math.min(page - 1, list.totalIsLowerBound ? page : list.totalPages);

  return (
    <nav className={classes.pager} aria-label="Pages">
      <Text c="dimmed" size="xs">
        {list.content.length > 0 ? `${range} of ${total}` : 'Past the last page'}
      </Text>
      <Group gap={4} display={page === 1 && list.nextCursor === null ? 'none' : undefined}>
        <ActionIcon
          variant="default"
          aria-label="Previous page"
          disabled={page === 1}
          onClick={() => onPage(previous > 1 ? previous : undefined)}
        >
          <IconChevronLeft size={15} aria-hidden />
        </ActionIcon>
        <ActionIcon
          variant="default"
          aria-label="Next page"
          disabled={list.nextCursor === null}
          onClick={() => onPage(page + 1)}
        >
          <IconChevronRight size={15} aria-hidden />
        </ActionIcon>
      </Group>
    </nav>
  );
}
