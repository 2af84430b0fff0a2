import type { Agent } from '@signalbox/contracts';
import { IconSitemap } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { STRATEGIES } from './strategies.ts';

export function TeamBadge({ agent: { strategy } }: { agent: Agent }): ReactNode {
  if (strategy === null) return null;
  return <StatusBadge label={STRATEGIES[strategy].name} tone="neutral" icon={IconSitemap} />;
}
