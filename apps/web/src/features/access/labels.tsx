import { Group } from '@mantine/core';
import { isPersonalLabel } from '@signalbox/contracts';
import { IconLock, IconTag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../ui/status-badge.tsx';

/** The access labels that something carries. Nothing if it has none. */
export function Labels({ labels }: { labels: readonly string[] }): ReactNode {
  if (labels.length === 0) return null;

  return (
    <Group component="span" display="inline-flex" gap={4} title="A reader needs all these labels">
      {labels.map((label) =>
        isPersonalLabel(label) ? (
          <StatusBadge key={label} label="Private" tone="neutral" icon={IconLock} />
        ) : (
          <StatusBadge key={label} label={label} tone="neutral" icon={IconTag} />
        ),
      )}
    </Group>
  );
}
