import { Button, Text } from '@mantine/core';
import type { Memory } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { byId, DataTable, type Column } from '../../ui/data-table.tsx';
import { TextLink } from '../../ui/link.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { Labels } from '../access/index.ts';

const SIMILARITY: Column<Memory> = {
  header: 'Similarity',
  kind: 'number',
  secondary: true,
  cell: ({ similarity }) => similarity?.toFixed(2),
};

interface MemoryTableProps {
  memories: readonly Memory[];
  onDelete: (memory: Memory) => void;
}

export function MemoryTable({ memories, onDelete }: MemoryTableProps): ReactNode {
  const isRanked = memories.some(({ similarity }) => similarity !== null);
  const columns: Column<Memory>[] = [
    { header: 'Fact', kind: 'main', cell: (memory) => <Fact {...memory} /> },
    ...(isRanked ? [SIMILARITY] : []),
    { header: 'Added by', secondary: true, cell: (memory) => <Source {...memory} /> },
    { header: 'Added', secondary: true, cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
    {
      header: 'Actions',
      kind: 'actions',
      cell: (memory) => (
        <Button
          variant="subtle"
          color="gray"
          aria-label={`Delete ${memory.content}`}
          onClick={() => onDelete(memory)}
        >
          Delete
        </Button>
      ),
    },
  ];

  return <DataTable label="Memories" columns={columns} rows={memories} idOf={byId} />;
}

/** It is shown whole, since there is no other place to read it. */
function Fact({ content, labels }: Memory): ReactNode {
  return (
    <Text component="div" py={4} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
      {content} <Labels labels={labels} />
    </Text>
  );
}

function Source({ sessionId, agentName }: Memory): ReactNode {
  if (sessionId === null) return agentName ?? 'You';

  return (
    <TextLink to="/sessions/$id" params={{ id: sessionId }}>
      {agentName}
    </TextLink>
  );
}
