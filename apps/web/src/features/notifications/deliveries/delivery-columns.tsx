import { Group, Stack, Text } from '@mantine/core';
import type { Delivery } from '@signalbox/contracts';
import { IconCheck, IconClock, IconRefresh, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDuration, formatTime, plural, showInvisible } from '../../../lib/format.ts';
import { labelOf } from '../../../lib/options.ts';
import { useNow } from '../../../lib/use-now.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent, StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { EVENT_OPTIONS, KIND_LOOKS } from '../looks.ts';

export const DELIVERY_COLUMNS: Column<Delivery>[] = [
  { header: 'Message', kind: 'wrap', cell: (delivery) => <Message delivery={delivery} /> },
  { header: 'Event', secondary: true, cell: ({ event }) => labelOf(EVENT_OPTIONS, event) },
  { header: 'Channel', secondary: true, cell: (delivery) => <Channel delivery={delivery} /> },
  { header: 'When', secondary: true, cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
  { header: 'Attempts', kind: 'number', secondary: true, cell: ({ attempts }) => attempts },
  {
    header: 'Next attempt',
    secondary: true,
    cell: ({ nextAttemptAt }) => (nextAttemptAt ? <DueIn time={nextAttemptAt} /> : <Absent />),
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
  const { subjectId, title, error, channelName, createdAt, attempts, nextAttemptAt } = delivery;

  return (
    <Stack gap={2} align="flex-start" style={{ overflowWrap: 'anywhere' }}>
      <TextLink to="/approvals" search={{ id: subjectId }} fw={500}>
        {showInvisible(title)}
      </TextLink>
      {/* What the columns that a phone leaves out would say. */}
      <Text size="xs" c="dimmed" hiddenFrom="sm">
        {channelName} · <TimeAgo time={createdAt} /> · {plural(attempts, 'attempt')}
        {nextAttemptAt && (
          <>
            , next <DueIn time={nextAttemptAt} />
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

function DueIn({ time }: { time: string }): ReactNode {
  const seconds = Math.floor((Date.parse(time) - useNow()) / 1000);

  return (
    <time dateTime={time} title={formatTime(time)} style={{ whiteSpace: 'nowrap' }}>
      {seconds < 1 ? 'now' : `in ${formatDuration(seconds * 1000)}`}
    </time>
  );
}
