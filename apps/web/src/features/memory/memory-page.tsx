import { Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Memory } from '@signalbox/contracts';
import { IconBrain } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { byId } from '../../ui/data-table.tsx';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { SearchBox } from '../../ui/filters/search-box.tsx';
import { Page, Toolbar } from '../../ui/page.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { useCan } from '../access/index.ts';
import { deleteAllMemories, memoriesQuery, memoryStatsQuery } from './api.ts';
import { AddDialog, DeleteDialog } from './memory-dialogs.tsx';
import { MemoryNotices } from './memory-notices.tsx';
import { MemoryTable } from './memory-table.tsx';
import type { MemorySearch } from './search.ts';

export function MemoryPage({ search, onSearch }: SearchProps<MemorySearch>): ReactNode {
  const memories = useQuery(memoriesQuery(search));
  const { data: stats } = useQuery(memoryStatsQuery);
  const [isAdding, adding] = useDisclosure();
  const [doomed, setDoomed] = useState<Memory>();
  const addButton = useCan('memories:create') && (
    <NewButton onClick={adding.open}>Add a memory</NewButton>
  );
  const deleteAllButton = stats && stats.total + stats.withheld > 0 && (
    <DestroyButton
      label="Delete all"
      name="all memories"
      consequence="Your agents forget every fact about you, also any that a label hides."
      destroy={deleteAllMemories}
    />
  );

  return (
    <Page
      title="Your memories"
      actions={
        <>
          {deleteAllButton}
          {addButton}
        </>
      }
    >
      <Toolbar>
        <SearchBox
          label="Search by meaning"
          value={search.query}
          onChange={(query) => onSearch({ query, page: undefined }, { replace: true })}
        />
        <Text size="xs" c="dimmed">
          Only you, and agents that work for you, can read these.
        </Text>
      </Toolbar>
      {stats && <MemoryNotices {...stats} />}
      <PagedList
        label="Memory list"
        query={memories}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={
          <Empty icon={IconBrain} title="Nothing is remembered yet" action={addButton}>
            An agent with the tool <code>store_memory</code> keeps facts about you here, and one
            with <code>recall_memories</code> finds them in later sessions.
          </Empty>
        }
      >
        {(rows) => <MemoryTable memories={rows} onDelete={setDoomed} />}
      </PagedList>
      {isAdding && (
        <AddDialog
          onAdded={() => onSearch({ query: undefined, page: undefined })}
          onClose={adding.close}
        />
      )}
      {doomed && <DeleteDialog memory={doomed} onClose={() => setDoomed(undefined)} />}
    </Page>
  );
}
