import { Anchor, Text } from '@mantine/core';
import type { KnowledgeDocument } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useCan } from '../../access/index.ts';
import { retryDocument } from './api.ts';

/** Why it failed, what searches find meanwhile, and what was left out when it was read. */
export function DocumentRemarks({ document }: { document: KnowledgeDocument }): ReactNode {
  const { status, error, searchable, warnings } = document;

  return (
    <>
      {status === 'FAILED' && (
        <Remark color="var(--stopped)">
          {error} <Retry document={document} />
        </Remark>
      )}
      {status !== 'INDEXED' && searchable && (
        <Remark color="dimmed">Searches still find the earlier version.</Remark>
      )}
      {warnings.map((warning) => (
        <Remark key={warning} color="var(--waiting)">
          Warning: {warning}
        </Remark>
      ))}
    </>
  );
}

export function Remark({ color, children }: { color: string; children: ReactNode }): ReactNode {
  return (
    <Text size="xs" c={color} style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
      {children}
    </Text>
  );
}

function Retry({ document: { id, name } }: { document: KnowledgeDocument }): ReactNode {
  const retry = useMutation({ mutationFn: retryDocument });
  if (!useCan('knowledge:ingest')) return null;

  return (
    <>
      <Anchor
        component="button"
        type="button"
        c="inherit"
        fw={600}
        underline="always"
        aria-label={`Retry ${name}`}
        disabled={retry.isPending}
        onClick={() => retry.mutate(id)}
      >
        Retry
      </Anchor>
      {retry.error && <span role="alert"> {retry.error.message}</span>}
    </>
  );
}
