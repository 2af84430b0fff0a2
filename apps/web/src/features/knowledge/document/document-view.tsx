import { Button } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import { IconArrowLeft, IconFileOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { ViewTabs } from '../../../ui/view-tabs.tsx';
import { documentQuery, isGone } from '../documents/api.ts';
import { NO_DOCUMENT, type View } from '../search.ts';
import { ChunkList } from './chunk-list.tsx';
import { DocumentHeading } from './document-heading.tsx';
import classes from './document.module.css';
import { WholeText } from './whole-text.tsx';

const TABS = [
  { value: 'chunks', label: 'Chunks' },
  { value: 'text', label: 'Whole text' },
] as const;

interface DocumentViewProps extends View {
  id: string;
  /** The collection that was open before it. */
  from: Collection | undefined;
}

export function DocumentView({ id, from, ...view }: DocumentViewProps): ReactNode {
  const { search, onSearch } = view;
  const query = useQuery({
    ...documentQuery(id),
    // Asking again at every change would replace the explanation with a spinner each time.
    enabled: ({ state }) => state.data !== undefined || !isGone(state.error),
    // Opening it anew does ask again.
    gcTime: 0,
  });
  const close = (): void => onSearch(NO_DOCUMENT);

  return (
    <>
      <div className={classes.back}>
        <Button
          variant="subtle"
          color="gray"
          size="compact-sm"
          leftSection={<IconArrowLeft size={15} aria-hidden />}
          onClick={close}
        >
          Back to {search.tab === 'sandbox' ? 'the sandbox' : (from?.name ?? 'All Documents')}
        </Button>
      </div>
      {isGone(query.error) ? (
        <Empty icon={IconFileOff} title="This document is not available">
          It was deleted, or it carries a label that you do not hold.
        </Empty>
      ) : (
        <Loaded query={query}>
          {(document) => (
            <>
              <DocumentHeading document={document} onDeleted={close} />
              <ViewTabs
                label="Views of the document"
                tabs={TABS}
                value={search.show ?? 'chunks'}
                onChange={(tab) => onSearch({ show: tab === 'text' ? tab : undefined })}
              >
                {search.show === 'text' ? (
                  <WholeText document={document} />
                ) : (
                  <ChunkList document={document} {...view} />
                )}
              </ViewTabs>
            </>
          )}
        </Loaded>
      )}
    </>
  );
}
