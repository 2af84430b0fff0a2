import type { ReactNode } from 'react';
import { useAgentOptions } from '../../features/agents/index.ts';
import { Budgets } from '../../features/brakes/index.ts';
import { useEditing } from '../use-editing.ts';

export function BudgetsRoute(): ReactNode {
  return <Budgets {...useEditing()} agents={useAgentOptions()} />;
}
