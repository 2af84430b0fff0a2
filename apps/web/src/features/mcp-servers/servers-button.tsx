import { IconHandStop } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/link.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { serversQuery } from './api.ts';

/** The way to the servers, which also tells how many of their tools wait for review. */
export function ServersButton(): ReactNode {
  const { data: servers = [] } = useQuery(serversQuery);
  const waiting = servers.reduce((sum, server) => sum + server.reviewCount, 0);

  return (
    <ButtonLink
      to="/tools/mcp-servers"
      variant="default"
      rightSection={
        waiting > 0 && (
          <StatusBadge label={`${waiting} to review`} tone="waiting" icon={IconHandStop} />
        )
      }
    >
      MCP servers
    </ButtonLink>
  );
}
