import type { Collection } from '@signalbox/contracts';
import { IconZoomQuestion } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { ButtonLink } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { useCan } from '../access/index.ts';
import { useUploads } from './add/use-uploads.ts';
import { CollectionView } from './collection-view.tsx';
import { collectionsQuery } from './collections/api.ts';
import { CollectionForm } from './collections/form/collection-form.tsx';
import { CollectionList } from './collections/collection-list.tsx';
import { DocumentView } from './document/document-view.tsx';
import classes from './knowledge.module.css';
import { useFollowClearance } from './labels/use-follow-clearance.ts';
import { NO_DOCUMENT, type View } from './search.ts';

export function KnowledgePage(view: View): ReactNode {
  const { search, onSearch } = view;
  const query = useQuery(collectionsQuery);
  // Held here, so that uploads stay listed while another tab or collection is looked at.
  const uploads = useUploads();
  useFollowClearance();
  const canCreate = useCan('knowledge:create');
  const canModify = useCan('knowledge:modify');
  const chosen = query.data?.find(({ id }) => id === search.collection);
  const closeForm = (): void => onSearch({ edit: undefined });

  function openCreated({ id }: Collection): void {
    onSearch({ ...NO_DOCUMENT, collection: id, tab: 'add', view: undefined, edit: undefined });
  }

  function renderDetail(collections: Collection[]): ReactNode {
    if (search.document) {
      return <DocumentView key={search.document} id={search.document} from={chosen} {...view} />;
    }
    if (search.collection && !chosen) return <NoSuchCollection />;
    return (
      <CollectionView
        key={chosen?.id}
        collection={chosen}
        collections={collections}
        uploads={uploads}
        {...view}
      />
    );
  }

  return (
    <Page
      title="Knowledge"
      actions={
        canCreate && <NewButton onClick={() => onSearch({ edit: 'new' })}>Add Collection</NewButton>
      }
    >
      <Loaded query={query}>
        {(collections) => (
          <div className={classes.layout}>
            <CollectionList collections={collections} search={search} />
            <div className={classes.detail}>{renderDetail(collections)}</div>
          </div>
        )}
      </Loaded>
      {search.edit === 'new' && canCreate && (
        <CollectionForm onSaved={openCreated} onClose={closeForm} />
      )}
      {search.edit === 'settings' && canModify && chosen && (
        <CollectionForm collection={chosen} onSaved={closeForm} onClose={closeForm} />
      )}
    </Page>
  );
}

function NoSuchCollection(): ReactNode {
  return (
    <Empty
      icon={IconZoomQuestion}
      title="This collection is not available"
      action={
        <ButtonLink to="/knowledge" variant="default">
          Open All Documents
        </ButtonLink>
      }
    >
      It was deleted, or it carries a label that you do not hold.
    </Empty>
  );
}
