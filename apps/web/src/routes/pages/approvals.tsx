import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useAgentOptions } from '../../features/agents/index.ts';
import { Approvals } from '../../features/approvals/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ApprovalsRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/approvals' }));
  return <Approvals {...view} agents={useAgentOptions()} />;
}
