import { Group } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { IconAlarm, IconArrowBigUpLines, IconPencil, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatTime } from '../../lib/format.ts';
import { useNow } from '../../lib/use-now.ts';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { describeDeadline, describeVotes } from './progress.ts';

const SOON_MS = 5 * 60_000;

interface ProgressBadgesProps {
  approval: Approval;
  className?: string;
}

/** How far a request has come. Nothing for one that simply waits for one person. */
export function ProgressBadges({ approval, className }: ProgressBadgesProps): ReactNode {
  const { status, expiresAt, escalatedAt, revision, gate } = approval;
  const isPending = status === 'PENDING';
  const deadline = isPending ? expiresAt : null;
  const needsSeveral = isPending && gate.requiredApprovals > 1;
  if (!deadline && !needsSeveral && !escalatedAt && revision === 0) return null;

  return (
    <Group component="span" gap={4} className={className}>
      {escalatedAt && <StatusBadge label="Escalated" tone="waiting" icon={IconArrowBigUpLines} />}
      {deadline && <Countdown approval={approval} deadline={deadline} />}
      {needsSeveral && (
        <StatusBadge label={describeVotes(approval)} tone="neutral" icon={IconUsers} />
      )}
      {revision > 0 && <StatusBadge label="Edited" tone="neutral" icon={IconPencil} />}
    </Group>
  );
}

function Countdown({ approval, deadline }: { approval: Approval; deadline: string }): ReactNode {
  const msLeft = Date.parse(deadline) - useNow();

  return (
    <time dateTime={deadline} title={formatTime(deadline)} style={{ display: 'inline-flex' }}>
      <StatusBadge
        label={describeDeadline(approval, msLeft)}
        tone={msLeft < SOON_MS ? 'waiting' : 'neutral'}
        icon={IconAlarm}
      />
    </time>
  );
}
