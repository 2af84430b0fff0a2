import { Group, Paper, Stack, Text } from '@mantine/core';
import type { Approval, BulkResult } from '@signalbox/contracts';
import { IconAlertTriangle, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { HeldSummary } from '../held-summary.tsx';
import { REPLACED, STATUS_LOOKS, titleOf } from '../looks.ts';

type Result = BulkResult['results'][number];

interface BulkItemsProps {
  approvals: readonly Approval[];
  /** Empty until the decision is sent. */
  results: readonly Result[];
}

/** The arguments are shown in full, because people decide on them. */
export function BulkItems({ approvals, results }: BulkItemsProps): ReactNode {
  return (
    <Paper withBorder mah="40dvh" tabIndex={0} style={{ overflowY: 'auto' }}>
      <Stack component="ul" gap="sm" m={0} p="sm" style={{ listStyle: 'none' }}>
        {approvals.map((approval) => {
          const result = results.find(({ id }) => id === approval.id);
          return (
            <li key={approval.id}>
              <Group justify="space-between" wrap="nowrap">
                <Text fw={600} truncate>
                  {titleOf(approval)}
                </Text>
                {result && <StatusBadge {...lookOf(approval, result)} />}
              </Group>
              <Text c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                <HeldSummary approval={approval} longest={Infinity} />
              </Text>
              {result?.error && <Text c="var(--stopped)">{result.error.detail}</Text>}
            </li>
          );
        })}
      </Stack>
    </Paper>
  );
}

function lookOf({ replacement }: Approval, { status, error }: Result): StatusLook {
  if (error || status === null) {
    return { label: 'Not recorded', tone: 'stopped', icon: IconAlertTriangle };
  }
  if (status === 'CANCELLED' && replacement) return REPLACED;
  return status === 'PENDING'
    ? { label: 'Needs more approvals', tone: 'waiting', icon: IconUsers }
    : STATUS_LOOKS[status];
}
