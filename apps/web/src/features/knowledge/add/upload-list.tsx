import { Anchor, Button, Group, Text } from '@mantine/core';
import type { Collection, KnowledgeDocument } from '@signalbox/contracts';
import { IconAlertTriangle, IconClock, IconEyeOff, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, humanize } from '../../../lib/format.ts';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { useMe } from '../../access/index.ts';
import { documentQuery, isGone } from '../documents/api.ts';
import { DocumentLink } from '../documents/document-link.tsx';
import { DocumentRemarks, Remark } from '../documents/document-remarks.tsx';
import { DocumentStatus } from '../documents/document-status.tsx';
import classes from '../knowledge.module.css';
import { lacking } from '../labels/labels.ts';
import { newestQuery, type Accepted } from './api.ts';
import { isUnsent, type Upload } from './use-uploads.ts';

interface UploadListProps {
  collection: Collection;
  uploads: Upload[];
  onClear: () => void;
}

export function UploadList({ collection, uploads, onClear }: UploadListProps): ReactNode {
  const held = useMe().labels;
  const newest = useQuery(newestQuery(collection.id, uploads.length));
  const documents = new Map(newest.data?.content.map((document) => [document.id, document]));
  const unsent = uploads.filter(isUnsent).length;

  function renderRow({ name, labels, progress }: Upload): ReactNode {
    switch (progress.state) {
      case 'waiting':
        return (
          <Row
            name={name}
            status={<StatusBadge label="Waiting" tone="neutral" icon={IconClock} />}
          />
        );
      case 'sending':
        return (
          <Row
            name={name}
            status={<StatusBadge label="Uploading" tone="active" icon={IconUpload} pulsing />}
          />
        );
      case 'refused':
        return <RefusedRow name={name} {...progress} />;
      case 'accepted':
        return (
          <AcceptedRow
            accepted={progress.accepted}
            listed={documents.get(progress.accepted.id)}
            isListCurrent={newest.dataUpdatedAt > progress.acceptedAt}
            isHidden={collection.locked || lacking(held, labels).length > 0}
          />
        );
    }
  }

  return (
    <Section
      title="Just added"
      hint={
        unsent > 0
          ? `${formatCount(unsent)} still to upload. Keep this browser tab open.`
          : 'Indexing goes on if you leave.'
      }
      action={
        <Button variant="subtle" color="gray" onClick={onClear}>
          Clear list
        </Button>
      }
    >
      <ul className={classes.rows}>
        {uploads.map((upload) => (
          <li key={upload.key}>{renderRow(upload)}</li>
        ))}
      </ul>
    </Section>
  );
}

interface RowProps {
  name: ReactNode;
  outcome?: Accepted['outcome'];
  status: ReactNode;
  children?: ReactNode;
}

function Row({ name, outcome, status, children }: RowProps): ReactNode {
  return (
    <>
      <Group gap="xs" style={{ rowGap: 2 }}>
        <Text flex="1 1 8rem" fw={500} truncate>
          {name}
        </Text>
        {outcome && (
          <Text size="xs" c="dimmed">
            {humanize(outcome)}
          </Text>
        )}
        {status}
      </Group>
      {children}
    </>
  );
}

function RefusedRow(props: { name: string; error: string; retry?: () => void }): ReactNode {
  const { name, error, retry } = props;

  return (
    <Row
      name={name}
      status={<StatusBadge label="Not uploaded" tone="stopped" icon={IconAlertTriangle} />}
    >
      <Remark color="var(--stopped)">
        {error}{' '}
        {retry && (
          <Anchor
            component="button"
            type="button"
            c="inherit"
            fw={600}
            underline="always"
            aria-label={`Retry ${name}`}
            onClick={retry}
          >
            Retry
          </Anchor>
        )}
      </Remark>
    </Row>
  );
}

interface AcceptedRowProps {
  accepted: Accepted;
  listed: KnowledgeDocument | undefined;
  isListCurrent: boolean;
  isHidden: boolean;
}

function AcceptedRow({ accepted, listed, isListCurrent, isHidden }: AcceptedRowProps): ReactNode {
  const { id, name, outcome, status } = accepted;
  // A replaced document keeps its place in the list, which may be far from the top.
  const alone = useQuery({
    ...documentQuery(id),
    enabled: ({ state }) => !listed && isListCurrent && !isHidden && !isGone(state.error),
  });
  const document = isListCurrent ? (listed ?? alone.data) : undefined;

  if (isHidden || isGone(alone.error)) {
    const label = isHidden ? 'Hidden from you' : 'Deleted or hidden';
    return (
      <Row
        name={name}
        outcome={outcome}
        status={<StatusBadge label={label} tone="neutral" icon={IconEyeOff} />}
      />
    );
  }
  return (
    <Row
      name={<DocumentLink id={id}>{name}</DocumentLink>}
      outcome={outcome}
      status={<DocumentStatus document={document ?? { name, status, progress: null }} />}
    >
      {document && <DocumentRemarks document={document} />}
    </Row>
  );
}
