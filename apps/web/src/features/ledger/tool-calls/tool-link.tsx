import type { Tool } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { resourcesQuery } from '../../../lib/queries.ts';
import { TextLink } from '../../../ui/link.tsx';
import { useCan } from '../../access/index.ts';
import type { ToolCall } from '../transcript/tool-calls.ts';

// The tools feature builds on this one, so its query cannot be imported.
const toolsQuery = resourcesQuery<Tool>('/tools');

interface ToolLinkProps {
  call: ToolCall;
  /** Stands in for the link if the tool has no page: it is built in, deleted or the agent's own. */
  otherwise?: ReactNode;
  children: ReactNode;
}

export function ToolLink({ call, otherwise, children }: ToolLinkProps): ReactNode {
  const { toolId: id } = call.requested.data;
  const { data: tools } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') && id !== null });
  if (id === null || !tools?.some((tool) => tool.id === id)) return otherwise;

  return (
    <TextLink to="/tools/$id" params={{ id }}>
      {children}
    </TextLink>
  );
}
