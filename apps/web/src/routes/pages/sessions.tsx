import { useQuery } from '@tanstack/react-query';
import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { useAgentOptions } from '../../features/agents/index.ts';
import { SessionList } from '../../features/ledger/index.ts';
import { toolsQuery } from '../../features/tools/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function SessionsRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/sessions' }));
  const agents = useAgentOptions();
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });

  return (
    <SessionList
      {...view}
      agents={agents}
      tools={tools.map(({ name }) => ({ value: name, label: name }))}
    />
  );
}
