import type { Collection } from '@signalbox/contracts';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Option } from '../../lib/options.ts';
import { Empty } from '../../ui/empty.tsx';
import { ViewTabs } from '../../ui/view-tabs.tsx';
import { useCan, useMe } from '../access/index.ts';
import { AddContent } from './add/add-content.tsx';
import type { Uploads } from './add/use-uploads.ts';
import { CollectionAgents } from './agents/collection-agents.tsx';
import { AllDocumentsHeading, CollectionHeading } from './collections/collection-heading.tsx';
import { DocumentList } from './documents/document-list.tsx';
import { lacking, nameLabels } from './labels/labels.ts';
import { Sandbox } from './sandbox/sandbox.tsx';
import type { Tab, View } from './search.ts';
import { SourceList } from './sources/source-list.tsx';

const TABS: Option<Tab>[] = [
  { value: 'documents', label: 'Documents' },
  { value: 'add', label: 'Add Content' },
  { value: 'sources', label: 'Sources' },
  { value: 'agents', label: 'Agents' },
  { value: 'sandbox', label: 'Sandbox' },
];

interface CollectionViewProps extends View {
  /** Nothing for All Documents. */
  collection: Collection | undefined;
  collections: Collection[];
  uploads: Uploads;
}

export function CollectionView(props: CollectionViewProps): ReactNode {
  const { collection, collections, uploads, ...view } = props;
  const canIngest = useCan('knowledge:ingest');
  const isOffered: Record<Tab, boolean> = {
    documents: true,
    add: canIngest && collection !== undefined && !collection.builtIn,
    sources: collection !== undefined && !collection.builtIn,
    agents: collection !== undefined,
    sandbox: true,
  };
  const tab = view.search.tab && isOffered[view.search.tab] ? view.search.tab : 'documents';

  return (
    <>
      {collection ? (
        <CollectionHeading collection={collection} onSearch={view.onSearch} />
      ) : (
        <AllDocumentsHeading collections={collections} />
      )}
      <ViewTabs
        label="Views of the collection"
        tabs={TABS.filter(({ value }) => isOffered[value])}
        value={tab}
        onChange={(next) =>
          view.onSearch({ tab: next === 'documents' ? undefined : next, view: undefined })
        }
      >
        {tab === 'documents' &&
          (collection?.locked ? (
            <Locked collection={collection} />
          ) : (
            <DocumentList collection={collection} collections={collections} {...view} />
          ))}
        {tab === 'add' && collection && (
          <AddContent collection={collection} uploads={uploads} {...view} />
        )}
        {tab === 'sources' && collection && <SourceList collection={collection} {...view} />}
        {tab === 'agents' && collection && <CollectionAgents collection={collection} />}
        {tab === 'sandbox' && (
          <Sandbox collection={collection} collections={collections} {...view} />
        )}
      </ViewTabs>
    </>
  );
}

function Locked({ collection }: { collection: Collection }): ReactNode {
  const missing = lacking(useMe().labels, collection.labels);

  return (
    <Empty icon={IconLock} title="Its documents are hidden from you">
      Reading them needs {nameLabels(missing)}. Labels are given to users and groups, and never come
      from a role, not even an administrator’s. You can still change the collection’s settings.
    </Empty>
  );
}
