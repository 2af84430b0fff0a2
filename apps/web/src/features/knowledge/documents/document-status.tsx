import { Progress, Stack } from '@mantine/core';
import type { KnowledgeDocument } from '@signalbox/contracts';
import { IconAlertTriangle, IconCircleCheck, IconCircleDot, IconClock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { describeProgress } from '../wording.ts';

interface DocumentStatusProps {
  document: Pick<KnowledgeDocument, 'name' | 'status' | 'progress'>;
}

export function DocumentStatus({ document }: DocumentStatusProps): ReactNode {
  const { name, status, progress } = document;
  const label = describeProgress(progress);

  if (status === 'INDEXED')
    return <StatusBadge label="Indexed" tone="clear" icon={IconCircleCheck} />;
  if (status === 'FAILED')
    return <StatusBadge label="Failed" tone="stopped" icon={IconAlertTriangle} />;
  if (progress === null || progress.stage === 'QUEUED') {
    return <StatusBadge label={label} tone="neutral" icon={IconClock} />;
  }

  return (
    <Stack gap={3} w="fit-content" flex="none" data-kind="number">
      <StatusBadge label={label} tone="active" icon={IconCircleDot} pulsing />
      {progress.total > 0 && (
        <Progress
          size="xs"
          aria-label={`Progress of ${name}`}
          value={(100 * progress.done) / progress.total}
        />
      )}
    </Stack>
  );
}
