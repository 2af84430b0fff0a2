import type { Tool } from '@signalbox/contracts';
import { IconPlugOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../ui/status-badge.tsx';

export function UnavailableBadge({ tool }: { tool: Tool }): ReactNode {
  if (tool.unavailable === null) return null;

  return (
    <span title={`It cannot run: ${tool.unavailable}.`}>
      <StatusBadge label="Unavailable" tone="stopped" icon={IconPlugOff} />
    </span>
  );
}
