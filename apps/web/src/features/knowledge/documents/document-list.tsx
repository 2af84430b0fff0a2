import { Button } from '@mantine/core';
import type { Collection, DocumentStatus } from '@signalbox/contracts';
import { IconBook, IconBooks, IconFileUpload, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { useCan } from '../../access/index.ts';
import type { KnowledgeSearch, View } from '../search.ts';
import { documentsQuery } from './api.ts';
import { documentColumns } from './document-columns.tsx';

const STATUSES: Option<DocumentStatus>[] = [
  { value: 'PROCESSING', label: 'In progress' },
  { value: 'INDEXED', label: 'Indexed' },
  { value: 'FAILED', label: 'Failed' },
];

interface DocumentListProps extends View {
  collection: Collection | undefined;
  collections: Collection[];
}

export function DocumentList(props: DocumentListProps): ReactNode {
  const { collection, search, onSearch } = props;
  const documents = useQuery(documentsQuery(search));
  const isFiltered = Boolean(search.q ?? search.status ?? search.page);

  return (
    <>
      <Toolbar>
        <SearchBox
          label="Filter by name"
          value={search.q}
          onChange={(q) => onSearch({ q, page: undefined }, { replace: search.q !== undefined })}
        />
        <ChoiceFilter
          label="Status"
          options={STATUSES}
          value={search.status}
          onChange={(status) => onSearch({ status, page: undefined })}
        />
      </Toolbar>
      <PagedList
        label="Document list"
        query={documents}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={isFiltered ? <NoMatches onSearch={onSearch} /> : <NoDocuments {...props} />}
      >
        {(rows) => (
          <DataTable
            label="Documents"
            columns={documentColumns(collection)}
            rows={rows}
            idOf={byId}
            onOpen={({ id }) => onSearch({ document: id })}
          />
        )}
      </PagedList>
    </>
  );
}

function NoMatches({ onSearch }: Pick<View, 'onSearch'>): ReactNode {
  const clear = (): void => onSearch({ q: undefined, status: undefined, page: undefined });

  return (
    <Empty
      icon={IconSearch}
      title="No documents match"
      action={
        <Button variant="default" onClick={clear}>
          Clear all filters
        </Button>
      }
    >
      This looks only at names. To search what documents say, use the Sandbox.
    </Empty>
  );
}

function NoDocuments({ collection, collections, onSearch }: DocumentListProps): ReactNode {
  const canCreate = useCan('knowledge:create');
  const canIngest = useCan('knowledge:ingest');
  const target = collection ?? collections.find(({ builtIn, locked }) => !builtIn && !locked);
  const step = (label: string, change: KnowledgeSearch): ReactNode => (
    <Button onClick={() => onSearch(change)}>{label}</Button>
  );

  if (target?.builtIn) {
    return (
      <Empty
        icon={IconBook}
        title="The manual is indexed on its first search"
        action={step('Search the manual', { tab: 'sandbox' })}
      >
        Until then the server downloads and embeds nothing. The first search can take a minute.
      </Empty>
    );
  }
  if (!target) {
    return (
      <Empty
        icon={IconBooks}
        title="No documents yet"
        action={canCreate && step('Create a collection', { edit: 'new' })}
      >
        A collection holds the files and web pages on one subject. Agents search it, and cite the
        passages that they use.
      </Empty>
    );
  }
  return (
    <Empty
      icon={IconFileUpload}
      title="No documents yet"
      action={canIngest && step(`Add to ${target.name}`, { collection: target.id, tab: 'add' })}
    >
      Files and web pages appear here as they are added, unless they carry a label that you do not
      hold.
    </Empty>
  );
}
