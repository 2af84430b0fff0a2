import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { SiemProgress, SiemStream } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconCircleCheck,
  IconClock,
  IconPlayerPause,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatCount, formatSpan } from '../../../lib/format.ts';
import { deleteResource } from '../../../lib/queries.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Absent, StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { TimeAgo, TimeUntil } from '../../../ui/time.tsx';

/** A healthy stream is always a few seconds behind. */
const BEHIND_AFTER_SECONDS = 10;

interface StreamCardProps {
  stream: SiemStream;
  onEdit: () => void;
}

export function StreamCard({ stream, onEdit }: StreamCardProps): ReactNode {
  const { id, name, url, progress } = stream;
  const { sentEvents, sentAt, waitingEvents, waitingIsLowerBound, lagSeconds } = progress;

  return (
    <Paper component="article" aria-label={name} withBorder p="sm">
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        <Group justify="space-between" gap="xs">
          <Group gap="xs">
            <Text fw={500}>{name}</Text>
            <StatusBadge {...lookOf(stream)} />
          </Group>
          <Group gap={4}>
            <Button variant="default" aria-label={`Edit ${name}`} onClick={onEdit}>
              Edit
            </Button>
            <DestroyButton
              name={name}
              consequence="Events that it has not delivered are never sent."
              destroy={() => deleteResource('/siem-streams', id)}
            />
          </Group>
        </Group>
        <Text size="xs" c="dimmed">
          {url}
        </Text>
        <Facts layout="strip">
          <Fact label="Lag">{lagSeconds > 0 ? formatSpan(lagSeconds * 1000) : 'None'}</Fact>
          <Fact label="Events waiting">
            {formatCount(waitingEvents)}
            {waitingIsLowerBound && '+'}
          </Fact>
          <Fact label="Events sent">{formatCount(sentEvents)}</Fact>
          <Fact label="Last sent">{sentAt ? <TimeAgo time={sentAt} /> : <Absent />}</Fact>
        </Facts>
        <LastError progress={progress} isFailing={stream.enabled && progress.failures > 0} />
      </Stack>
    </Paper>
  );
}

function LastError(props: { progress: SiemProgress; isFailing: boolean }): ReactNode {
  const { lastError, lastErrorAt, retryAt } = props.progress;
  if (lastError === null || lastErrorAt === null) return null;

  if (!props.isFailing) {
    return (
      <Text size="xs" c="dimmed">
        Last error, <TimeAgo time={lastErrorAt} />: {lastError}
      </Text>
    );
  }

  return (
    <Notice tone="stopped">
      <b>{lastError}.</b> Nothing is lost. Next attempt{' '}
      {retryAt ? <TimeUntil time={retryAt} /> : 'now'}.
    </Notice>
  );
}

function lookOf({ enabled, progress }: SiemStream): StatusLook {
  if (!enabled) return { label: 'Paused', tone: 'neutral', icon: IconPlayerPause };
  if (progress.failures > 0) return { label: 'Failing', tone: 'stopped', icon: IconAlertTriangle };
  if (progress.lagSeconds > BEHIND_AFTER_SECONDS)
    return { label: 'Catching up', tone: 'waiting', icon: IconClock };
  return { label: 'Up to date', tone: 'clear', icon: IconCircleCheck };
}
