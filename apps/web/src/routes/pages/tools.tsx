import { useQuery } from '@tanstack/react-query';
import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { agentsQuery } from '../../features/agents/index.ts';
import { ServersButton } from '../../features/mcp-servers/index.ts';
import { ToolList, ToolPage, type ToolUsers } from '../../features/tools/index.ts';
import { workflowsQuery } from '../../features/workflows/index.ts';
import { ButtonLink } from '../../ui/link.tsx';
import { useSearchProps } from '../use-search-props.ts';

export { NewTool as NewToolRoute } from '../../features/tools/index.ts';

export function ToolsRoute(): ReactNode {
  const view = useSearchProps(useSearch({ from: '/app/tools' }));
  const sources = (
    <>
      <ButtonLink to="/tools/imports" variant="default">
        Imports
      </ButtonLink>
      <ServersButton />
    </>
  );
  return <ToolList users={useToolUsers()} sources={sources} {...view} />;
}

export function ToolRoute(): ReactNode {
  const { id } = useParams({ from: '/app/tools/$id' });
  const view = useSearchProps(useSearch({ from: '/app/tools/$id' }));
  return <ToolPage id={id} users={useToolUsers()} {...view} />;
}

function useToolUsers(): ToolUsers {
  const { data: agents = [] } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  const { data: workflows = [] } = useQuery({
    ...workflowsQuery,
    enabled: useCan('workflows:read'),
  });
  return { agents, workflows };
}
