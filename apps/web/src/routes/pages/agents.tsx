import type { ReactNode } from 'react';
import { AgentList } from '../../features/agents/index.ts';
import { AgentTemplates } from '../../features/imports/index.ts';

export function AgentsRoute(): ReactNode {
  return <AgentList footer={<AgentTemplates />} />;
}
