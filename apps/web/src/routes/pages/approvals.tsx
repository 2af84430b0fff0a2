import { useQuery } from '@tanstack/react-query';
import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { useAgentOptions } from '../../features/agents/index.ts';
import { ApprovalsPage } from '../../features/approvals/index.ts';
import { toolsQuery } from '../../features/tools/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ApprovalsRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/approvals' }));
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });
  const toolOptions = tools.map(({ name }) => ({ value: name, label: name }));

  return <ApprovalsPage {...view} agents={useAgentOptions()} tools={toolOptions} />;
}
