import { Group, Stack, Text } from '@mantine/core';
import type { Delivery } from '@signalbox/contracts';
import { IconCheck, IconClock, IconRefresh, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { Absent, StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { TimeAgo, TimeUntil } from '../../../ui/time.tsx';
import { KIND_LOOKS, nameOfEvent } from '../looks.ts';
import { SubjectLink } from './subject-link.tsx';

export const DELIVERY_COLUMNS: Column<Delivery>[] = [
  { header: 'Message', kind: 'wrap', cell: (delivery) => <Message delivery={delivery} /> },
  { header: 'Event', secondary: true, cell: ({ event }) => nameOfEvent(event) },
  { header: 'Channel', secondary: true, cell: (delivery) => <Channel delivery={delivery} /> },
  { header: 'When', secondary: true, cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
  { header: 'Attempts', kind: 'number', secondary: true, cell: ({ attempts }) => attempts },
  {
    header: 'Next attempt',
    secondary: true,
    cell: ({ nextAttemptAt }) => (nextAttemptAt ? <TimeUntil time={nextAttemptAt} /> : <Absent />),
  },
  { header: 'Outcome', cell: (delivery) => <StatusBadge {...lookOf(delivery)} /> },
];

function lookOf({ status, error }: Delivery): StatusLook {
  if (status === 'DELIVERED') return { label: 'Delivered', tone: 'clear', icon: IconCheck };
  if (status === 'FAILED') return { label: 'Failed', tone: 'stopped', icon: IconX };
  if (error) return { label: 'Retrying', tone: 'waiting', icon: IconRefresh };
  return { label: 'Pending', tone: 'neutral', icon: IconClock };
}

function Channel({ delivery }: { delivery: Delivery }): ReactNode {
  const { label, icon: Shape } = KIND_LOOKS[delivery.kind];

  return (
    <Group gap={6} wrap="nowrap" maw={220}>
      <Shape size={15} color="var(--muted)" title={label} />
      <Text span truncate>
        {delivery.channelName}
      </Text>
    </Group>
  );
}

function Message({ delivery }: { delivery: Delivery }): ReactNode {
  const { error, channelName, createdAt, attempts, nextAttemptAt } = delivery;

  return (
    <Stack gap={2} align="flex-start" style={{ overflowWrap: 'anywhere' }}>
      <SubjectLink delivery={delivery} />
      {/* What the columns that a phone leaves out would say. */}
      <Text size="xs" c="dimmed" hiddenFrom="sm">
        {channelName} · <TimeAgo time={createdAt} /> · {plural(attempts, 'attempt')}
        {nextAttemptAt && (
          <>
            , next <TimeUntil time={nextAttemptAt} />
          </>
        )}
      </Text>
      {error && (
        <Text size="xs" c="var(--stopped)">
          {error}
        </Text>
      )}
    </Stack>
  );
}
