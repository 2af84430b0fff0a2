import { Button, Code, Group, Stack, Text } from '@mantine/core';
import type { SyncedFile, SyncedSource, SyncResult } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Pager } from '../../../ui/paged-list.tsx';
import { Section } from '../../../ui/section.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { TimeAgo, TimeUntil } from '../../../ui/time.tsx';
import { Labels, useCan } from '../../access/index.ts';
import { DocumentLink } from '../documents/document-link.tsx';
import { formatBytes } from '../wording.ts';
import { deleteSource, filesQuery } from './api.ts';
import { SourceStatus, SyncButton } from './source-status.tsx';
import { describeCounts, describeTiming, placeOf, TYPE_NAMES } from './source-wording.ts';

interface SourceDetailsProps {
  source: SyncedSource;
  onEdit: () => void;
  onDeleted: () => void;
}

export function SourceDetails({ source, onEdit, onDeleted }: SourceDetailsProps): ReactNode {
  const { id, name, description, lastSync, syncedAt, fileCount, locked } = source;
  const canModify = useCan('knowledge:modify');
  const canDelete = useCan('knowledge:delete');

  return (
    <Stack gap="lg" style={{ overflowWrap: 'anywhere' }}>
      <Group justify="space-between" gap="xs">
        <SourceStatus source={source} />
        <Group gap="xs">
          <SyncButton source={source} />
          {canModify && (
            <Button variant="default" onClick={onEdit}>
              Edit
            </Button>
          )}
          {canDelete && (
            <DestroyButton
              name={name}
              consequence="Its documents are deleted with it, and citations of them no longer open."
              destroy={() => deleteSource(id).then(onDeleted)}
            />
          )}
        </Group>
      </Group>
      {description && <Text>{description}</Text>}
      <Settings source={source} />
      {lastSync && <LastSync result={lastSync} syncedAt={syncedAt} />}
      {locked && (
        <Notice tone="neutral">
          Its files are hidden, because you lack a label that they need.
        </Notice>
      )}
      {fileCount > 0 && <Files source={source} />}
    </Stack>
  );
}

function Settings({ source }: { source: SyncedSource }): ReactNode {
  const { origin, labels, headerNames, nextSyncAt } = source;

  return (
    <Facts>
      <Fact label={TYPE_NAMES[origin.type]}>{placeOf(origin)}</Fact>
      {origin.type === 'SITE' ? (
        <Fact label="Limits">
          {plural(origin.maxPages, 'page')}, {plural(origin.maxDepth, 'link')} deep
        </Fact>
      ) : (
        <Fact label="Paths">
          <Tags values={origin.paths} />
        </Fact>
      )}
      <Fact label="Syncs">{describeTiming(source)}</Fact>
      {nextSyncAt && (
        <Fact label="Next sync">
          <TimeUntil time={nextSyncAt} />
        </Fact>
      )}
      {labels.length > 0 && (
        <Fact label="Labels">
          <Labels labels={labels} />
        </Fact>
      )}
      {headerNames.length > 0 && (
        <Fact label="Stored headers">
          <Tags values={headerNames} />
        </Fact>
      )}
    </Facts>
  );
}

function LastSync({
  result,
  syncedAt,
}: {
  result: SyncResult;
  syncedAt: string | null;
}): ReactNode {
  const { status, error, revision, skipped, skippedCount, finishedAt } = result;

  return (
    <Section title="Last sync" hint={<TimeAgo time={finishedAt} />}>
      {error && (
        <Notice tone={status === 'FAILED' ? 'stopped' : 'waiting'}>
          {error} {status === 'PARTIAL' && 'What was out of reach keeps its earlier content.'}
          {status === 'FAILED' && syncedAt && (
            <>
              The content from <TimeAgo time={syncedAt} /> stays in use.
            </>
          )}
        </Notice>
      )}
      {status !== 'FAILED' && (
        <Text>
          {describeCounts(result)}
          {revision && (
            <>
              , at <Code title={revision}>{revision.slice(0, 10)}</Code>
            </>
          )}
        </Text>
      )}
      {skipped.length > 0 && (
        <Disclosure summary="What was skipped, and why">
          <Stack gap="xs">
            {skipped.map(({ path, reason }) => (
              <div key={path}>
                <Text>{path}</Text>
                <Text size="xs" c="dimmed">
                  {reason}
                </Text>
              </div>
            ))}
            {skippedCount > skipped.length && (
              <Text c="dimmed">and {formatCount(skippedCount - skipped.length)} more</Text>
            )}
          </Stack>
        </Disclosure>
      )}
    </Section>
  );
}

const FILE_COLUMNS: Column<SyncedFile>[] = [
  {
    header: 'Path',
    kind: 'main',
    cell: ({ path, documentId }) => (
      <Text truncate title={path}>
        {documentId === null ? path : <DocumentLink id={documentId}>{path}</DocumentLink>}
      </Text>
    ),
  },
  { header: 'Size', kind: 'number', cell: ({ bytes }) => formatBytes(bytes) },
];

function Files({ source }: { source: SyncedSource }): ReactNode {
  const [page, setPage] = useState<number>();
  const files = useQuery(filesQuery(source.id, page));

  return (
    <Section title="Files" hint={!source.index && 'They are not indexed, so no search finds them.'}>
      <Loaded query={files}>
        {(list) => (
          <div>
            <DataTable
              label="Files"
              columns={FILE_COLUMNS}
              rows={list.content}
              idOf={({ path }) => path}
            />
            {list.totalPages > 1 && <Pager list={list} page={page} onPage={setPage} />}
          </div>
        )}
      </Loaded>
    </Section>
  );
}
