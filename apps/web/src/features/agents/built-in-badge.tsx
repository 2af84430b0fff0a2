import type { Agent } from '@signalbox/contracts';
import { IconBook } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { isAssistant } from './assistant.ts';

export function BuiltInBadge({ agent }: { agent: Agent }): ReactNode {
  return isAssistant(agent) && <StatusBadge label="Built in" tone="neutral" icon={IconBook} />;
}
