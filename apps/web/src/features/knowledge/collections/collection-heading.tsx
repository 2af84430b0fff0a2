import { Button, Group, Text, Title } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Labels, useCan } from '../../access/index.ts';
import classes from '../knowledge.module.css';
import type { View } from '../search.ts';
import { dotted } from '../wording.ts';
import { deleteCollection } from './api.ts';
import { lookOf, totalOf } from './collection-look.ts';
import { RebuildNotice } from './rebuild-notice.tsx';

interface HeadingProps extends Pick<View, 'onSearch'> {
  collection: Collection;
}

export function CollectionHeading({ collection, onSearch }: HeadingProps): ReactNode {
  const { id, name, description, labels, locked, builtIn, documentCount, chunkCount } = collection;
  const canModify = useCan('knowledge:modify');
  const canDelete = useCan('knowledge:delete') && !builtIn;

  async function destroy(): Promise<void> {
    await deleteCollection(id);
    onSearch({ collection: undefined, tab: undefined, page: undefined }, { replace: true });
  }

  return (
    <div className={classes.heading}>
      <Group justify="space-between" gap="xs" wrap="nowrap" align="flex-start">
        <Group gap="xs" mih={30} miw={0} style={{ rowGap: 2 }}>
          <Title order={2}>{name}</Title>
          <StatusBadge {...lookOf(collection)} />
          <Labels labels={labels} />
        </Group>
        <Group gap="xs" wrap="nowrap" flex="none">
          {canModify && (
            <Button variant="default" onClick={() => onSearch({ edit: 'settings' })}>
              Settings
            </Button>
          )}
          {canDelete && (
            <DestroyButton
              name={name}
              consequence="All its documents and test questions are deleted, including any that labels hide from you, and agents stop searching it."
              destroy={destroy}
            />
          )}
        </Group>
      </Group>
      {builtIn ? (
        <Text>Signalbox keeps its own manual here, so it takes no uploads and no labels.</Text>
      ) : (
        description && (
          <Text lineClamp={2} visibleFrom="sm">
            {description}
          </Text>
        )
      )}
      <Text c="dimmed" size="xs" visibleFrom="sm">
        {dotted(
          !locked && plural(documentCount, 'document'),
          !locked && `${plural(chunkCount, 'chunk')} of up to ${sizeOf(collection)} tokens`,
          collection.embeddingModel,
        )}
      </Text>
      {collection.rebuild && <RebuildNotice id={id} rebuild={collection.rebuild} />}
    </div>
  );
}

function sizeOf({ effectiveChunkSize, chunkSize }: Collection): number {
  return effectiveChunkSize ?? chunkSize;
}

export function AllDocumentsHeading({ collections }: { collections: Collection[] }): ReactNode {
  return (
    <div className={classes.heading}>
      <Group mih={30}>
        <Title order={2}>All Documents</Title>
      </Group>
      <Text c="dimmed" size="xs">
        {dotted(
          plural(totalOf(collections, 'documentCount'), 'document'),
          plural(totalOf(collections, 'chunkCount'), 'chunk'),
          'Everything that you may read, except the built-in manual',
        )}
      </Text>
    </div>
  );
}
