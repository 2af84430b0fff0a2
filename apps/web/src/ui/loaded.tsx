import { Button, Center, Loader } from '@mantine/core';
import { IconAlertTriangle, IconZoomQuestion } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { statusOf } from '../lib/api.ts';
import { isTransient } from '../lib/query-client.ts';
import { Empty } from './empty.tsx';

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows a query's data, or why there is none. Old data outlasts an outage, but not a refusal. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error } = query;

  if (error && (data === undefined || !isTransient(error))) {
    return <LoadFailure error={error} onRetry={() => void query.refetch()} />;
  }
  return data === undefined ? <Loading /> : children(data);
}

interface LoadedItemProps<Item> {
  query: UseQueryResult<Item[]>;
  id: string;
  what: string;
  children: (item: Item) => ReactNode;
}

/** Shows one item of a list that is loaded whole. */
export function LoadedItem<Item extends { id: string }>(props: LoadedItemProps<Item>): ReactNode {
  const { query, id, what, children } = props;

  return (
    <Loaded query={query}>
      {(items) => {
        const item = items.find((each) => each.id === id);
        return item ? children(item) : <NotFound what={what} />;
      }}
    </Loaded>
  );
}

export function Loading(): ReactNode {
  return (
    <Center component="output" aria-label="Loading" p={64}>
      <Loader size="sm" color="gray" />
    </Center>
  );
}

function NotFound({ what }: { what: string }): ReactNode {
  return (
    <Empty icon={IconZoomQuestion} title={`No such ${what}`}>
      It does not exist, or you may not see it. Check the address.
    </Empty>
  );
}

function LoadFailure({ error, onRetry }: { error: Error; onRetry: () => void }): ReactNode {
  if (statusOf(error) === 404) {
    return (
      <Empty icon={IconZoomQuestion} title="Not found">
        {error.message}
      </Empty>
    );
  }

  return (
    <Empty
      icon={IconAlertTriangle}
      title="This could not be loaded"
      action={
        <Button variant="default" onClick={onRetry}>
          Try again
        </Button>
      }
    >
      {error.message}
    </Empty>
  );
}
