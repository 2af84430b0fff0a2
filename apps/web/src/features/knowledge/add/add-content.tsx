import { SegmentedControl, Stack } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import type { View } from '../search.ts';
import classes from './add.module.css';
import { FilesForm } from './files-form.tsx';
import { UploadList } from './upload-list.tsx';
import { UrlForm } from './url-form.tsx';
import type { Uploads } from './use-uploads.ts';

const SOURCES = [
  { value: 'files', label: 'Files' },
  { value: 'url', label: 'Web page' },
];

interface AddContentProps extends View {
  collection: Collection;
  uploads: Uploads;
}

export function AddContent({ collection, uploads, search, onSearch }: AddContentProps): ReactNode {
  const { id, locked } = collection;
  const isUrl = search.view === 'url';
  const own = uploads.all.filter(({ collectionId }) => collectionId === id);

  return (
    <ScrollRegion label="Add content">
      <div className={classes.columns}>
        <Stack>
          <SegmentedControl
            size="xs"
            w="fit-content"
            aria-label="Source"
            data={SOURCES}
            value={isUrl ? 'url' : 'files'}
            onChange={(source) => onSearch({ view: source === 'url' ? source : undefined })}
          />
          {locked && (
            <Notice tone="waiting">
              You lack a label of this collection, so you will not see what you add to it.
            </Notice>
          )}
          {isUrl ? (
            <UrlForm collectionId={id} onAdded={uploads.record} />
          ) : (
            <FilesForm collectionId={id} onSend={uploads.send} />
          )}
        </Stack>
        {own.length > 0 && (
          <UploadList
            collection={collection}
            uploads={own}
            onClear={() => uploads.clearFinished(id)}
          />
        )}
      </div>
    </ScrollRegion>
  );
}
