import { Group, Stack, Text } from '@mantine/core';
import type { Collection, KnowledgeDocument } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { Labels } from '../../access/index.ts';
import { dotted, formatBytes } from '../wording.ts';
import { DocumentActions } from './document-actions.tsx';
import { DocumentLink } from './document-link.tsx';
import { DocumentRemarks } from './document-remarks.tsx';
import { DocumentStatus } from './document-status.tsx';

/** Without a collection, each row names its own. */
export function documentColumns(collection: Collection | undefined): Column<KnowledgeDocument>[] {
  return [
    {
      header: 'Name',
      kind: 'main',
      cell: (document) => <Name document={document} withCollection={!collection} />,
    },
    { header: 'Status', cell: (document) => <DocumentStatus document={document} /> },
    {
      header: 'Labels',
      kind: 'wrap',
      secondary: true,
      cell: ({ labels }) => (labels.length > 0 ? <Labels labels={labels} /> : <Absent />),
    },
    {
      header: 'Chunks',
      kind: 'number',
      secondary: true,
      cell: ({ searchable, chunkCount }) => (searchable ? formatCount(chunkCount) : <Absent />),
    },
    { header: 'Updated', secondary: true, cell: ({ updatedAt }) => <TimeAgo time={updatedAt} /> },
    {
      header: 'Actions',
      kind: 'actions',
      secondary: true,
      cell: (document) => (
        <Group gap={0} wrap="nowrap">
          <DocumentActions document={document} isBuiltIn={collection?.builtIn ?? false} inRow />
        </Group>
      ),
    },
  ];
}

interface NameProps {
  document: KnowledgeDocument;
  withCollection: boolean;
}

function Name({ document, withCollection }: NameProps): ReactNode {
  const { id, name, collectionName, bytes, pageCount, description, title } = document;

  return (
    <Stack gap={1}>
      <Text truncate title={name}>
        <DocumentLink id={id}>{name}</DocumentLink>
      </Text>
      <Text size="xs" c="dimmed" truncate>
        {dotted(
          withCollection && collectionName,
          document.sourceName !== null && `Synced from ${document.sourceName}`,
          bytes !== null && formatBytes(bytes),
          pageCount !== null && plural(pageCount, 'page'),
          description || title,
        )}
      </Text>
      <DocumentRemarks document={document} />
    </Stack>
  );
}
