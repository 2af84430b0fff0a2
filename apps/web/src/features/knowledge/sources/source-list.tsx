import { Stack, Text } from '@mantine/core';
import type { Collection, SyncedSource } from '@signalbox/contracts';
import { IconRefresh } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { SidePanel } from '../../../ui/dialog.tsx';
import { NEW, NewButton, OpenButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Loaded, LoadedItem } from '../../../ui/loaded.tsx';
import { ScrollRegion, Toolbar } from '../../../ui/page.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import type { View } from '../search.ts';
import { dotted } from '../wording.ts';
import { sourcesQuery } from './api.ts';
import { SourceForm } from './form/source-form.tsx';
import { SourceDetails } from './source-details.tsx';
import { SourceStatus, SyncButton } from './source-status.tsx';
import { describeCounts, placeOf, TYPE_NAMES } from './source-wording.ts';

export function SourceList({
  collection,
  search,
  onSearch,
}: View & { collection: Collection }): ReactNode {
  const query = useQuery(sourcesQuery);
  const canAdd = useCan('knowledge:ingest');
  const sources = query.data?.filter(({ collectionId }) => collectionId === collection.id) ?? [];
  const open = (source?: string): void => onSearch({ source, edit: undefined });
  const addButton = canAdd && <NewButton onClick={() => open(NEW)}>Add source</NewButton>;

  function renderOpened(source: SyncedSource): ReactNode {
    if (search.edit === 'source')
      return (
        <SourceForm collectionId={collection.id} source={source} onClose={() => open(source.id)} />
      );
    return (
      <SourceDetails
        source={source}
        onEdit={() => onSearch({ edit: 'source' })}
        onDeleted={() => open()}
      />
    );
  }

  return (
    <>
      {sources.length > 0 && addButton && <Toolbar>{addButton}</Toolbar>}
      <ScrollRegion label="Source list">
        <Loaded query={query}>
          {() =>
            sources.length > 0 ? (
              <DataTable
                label="Sources"
                columns={columnsFor(open)}
                rows={sources}
                idOf={byId}
                onOpen={({ id }) => open(id)}
              />
            ) : (
              <Empty icon={IconRefresh} title="No sources yet" action={addButton}>
                A source keeps this collection in step with a website, a git repository, a download
                or a folder. Each sync embeds only what changed, and removes what is gone.
              </Empty>
            )
          }
        </Loaded>
      </ScrollRegion>
      {search.source === NEW && canAdd && (
        <SidePanel title="New source" onClose={() => open()}>
          <SourceForm collectionId={collection.id} onClose={() => open()} />
        </SidePanel>
      )}
      {search.source && search.source !== NEW && (
        <SidePanel
          title={sources.find(({ id }) => id === search.source)?.name ?? 'Source'}
          onClose={() => open()}
        >
          <LoadedItem query={query} id={search.source} what="source">
            {renderOpened}
          </LoadedItem>
        </SidePanel>
      )}
    </>
  );
}

function columnsFor(open: (id: string) => void): Column<SyncedSource>[] {
  return [
    {
      header: 'Name',
      kind: 'main',
      cell: (source) => <Name source={source} onOpen={() => open(source.id)} />,
    },
    { header: 'Status', cell: (source) => <SourceStatus source={source} /> },
    {
      header: 'Files',
      kind: 'number',
      secondary: true,
      cell: ({ locked, fileCount }) => (locked ? <Absent /> : formatCount(fileCount)),
    },
    {
      header: 'Last sync',
      secondary: true,
      cell: ({ lastSync }) => (lastSync ? <TimeAgo time={lastSync.finishedAt} /> : <Absent />),
    },
    {
      header: 'Actions',
      kind: 'actions',
      secondary: true,
      cell: (source) => <SyncButton source={source} inRow />,
    },
  ];
}

function Name({ source, onOpen }: { source: SyncedSource; onOpen: () => void }): ReactNode {
  const { name, origin, index, lastSync } = source;

  return (
    <Stack gap={1}>
      <Text truncate>
        <OpenButton onClick={onOpen}>{name}</OpenButton>
      </Text>
      <Text size="xs" c="dimmed" truncate>
        {dotted(TYPE_NAMES[origin.type], !index && 'Not indexed', placeOf(origin))}
      </Text>
      {lastSync && (
        <Text size="xs" truncate>
          {lastSync.error ?? describeCounts(lastSync)}
        </Text>
      )}
    </Stack>
  );
}
