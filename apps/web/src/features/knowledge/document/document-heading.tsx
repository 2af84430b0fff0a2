import { Anchor, Button, Group, Text, Title } from '@mantine/core';
import type { KnowledgeDocument } from '@signalbox/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { Labels, useCan } from '../../access/index.ts';
import { collectionsQuery } from '../collections/api.ts';
import { retryDocument } from '../documents/api.ts';
import { DocumentActions } from '../documents/document-actions.tsx';
import { DocumentRemarks } from '../documents/document-remarks.tsx';
import { DocumentStatus } from '../documents/document-status.tsx';
import classes from '../knowledge.module.css';
import { dotted, formatBytes } from '../wording.ts';

interface DocumentHeadingProps {
  document: KnowledgeDocument;
  onDeleted: () => void;
}

export function DocumentHeading({ document, onDeleted }: DocumentHeadingProps): ReactNode {
  const { id, collectionId, name, title, description, url, status } = document;
  const collection = useQuery(collectionsQuery).data?.find((each) => each.id === collectionId);
  const refetch = useMutation({ mutationFn: retryDocument });
  const canRefetch = useCan('knowledge:ingest') && url !== null && status === 'INDEXED';
  const labels = new Set([...(collection?.labels ?? []), ...document.labels]);

  return (
    <div className={classes.heading}>
      <Group justify="space-between" gap="xs">
        <Group gap="xs" miw={0}>
          <Title order={2}>{name}</Title>
          <DocumentStatus document={document} />
        </Group>
        <Group gap="xs">
          {canRefetch && (
            <Button
              variant="default"
              loading={refetch.isPending}
              onClick={() => refetch.mutate(id)}
            >
              Fetch now
            </Button>
          )}
          <DocumentActions
            document={document}
            isBuiltIn={collection?.builtIn ?? false}
            onDeleted={onDeleted}
          />
        </Group>
      </Group>
      {(title || description) && <Text lineClamp={2}>{dotted(title, description)}</Text>}
      <DocumentRemarks document={document} />
      <Failure message={refetch.error?.message} />
      <DocumentFacts document={document} labels={[...labels]} />
    </div>
  );
}

interface DocumentFactsProps {
  document: KnowledgeDocument;
  labels: string[];
}

function DocumentFacts({ document, labels }: DocumentFactsProps): ReactNode {
  const { format, bytes, pageCount, url, refreshHours, fetchedAt, sourceId } = document;

  return (
    <Facts layout="strip">
      <Fact label="Collection">
        <TextLink to="/knowledge" search={{ collection: document.collectionId }}>
          {document.collectionName}
        </TextLink>
      </Fact>
      {sourceId !== null && (
        <Fact label="Synced from">
          <TextLink
            to="/knowledge"
            search={{ collection: document.collectionId, tab: 'sources', source: sourceId }}
          >
            {document.sourceName}
          </TextLink>
        </Fact>
      )}
      <Fact label="Labels needed">
        {labels.length > 0 ? <Labels labels={labels} /> : <Absent>None</Absent>}
      </Fact>
      {bytes !== null && (
        <Fact label="File" secondary>
          {dotted(format, formatBytes(bytes), pageCount !== null && plural(pageCount, 'page'))}
        </Fact>
      )}
      <Fact label="Chunks">{formatCount(document.chunkCount)}</Fact>
      <Fact label={fetchedAt ? 'Fetched' : 'Updated'} secondary>
        <TimeAgo time={fetchedAt ?? document.updatedAt} />
      </Fact>
      {url !== null && (
        <>
          <Fact label="Refreshed" secondary>
            {refreshHours === null ? 'Never' : `Every ${plural(refreshHours, 'hour')}`}
          </Fact>
          <Fact label="Source">
            <Anchor href={url} target="_blank" rel="noreferrer">
              Open the page
            </Anchor>
          </Fact>
        </>
      )}
    </Facts>
  );
}
