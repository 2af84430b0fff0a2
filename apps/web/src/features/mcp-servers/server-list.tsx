import type { McpServer } from '@signalbox/contracts';
import { IconHandStop, IconServer } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Column } from '../../ui/data-table.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { serversQuery } from './api.ts';
import { addressOf, SERVER_LOOKS } from './looks.ts';

const COLUMNS: Column<McpServer>[] = [
  {
    header: 'Name',
    cell: ({ id, name }) => (
      <TextLink to="/tools/mcp-servers/$id" params={{ id }} fw={500}>
        {name}
      </TextLink>
    ),
  },
  {
    header: 'Address',
    kind: 'main',
    secondary: true,
    cell: (server) => <code>{addressOf(server)}</code>,
  },
  { header: 'Tools', kind: 'number', secondary: true, cell: ({ toolCount }) => toolCount },
  { header: 'Status', cell: ({ status }) => <StatusBadge {...SERVER_LOOKS[status]} /> },
  {
    header: 'Review',
    cell: ({ reviewCount }) =>
      reviewCount === 0 ? (
        <Absent />
      ) : (
        <StatusBadge label={`${reviewCount} waiting`} tone="waiting" icon={IconHandStop} />
      ),
  },
];

export function ServerList(): ReactNode {
  const navigate = useNavigate();
  const register = (): void => void navigate({ to: '/tools/mcp-servers/new' });

  return (
    <Page
      title="MCP servers"
      parent={<TextLink to="/tools">Tools</TextLink>}
      actions={<NewButton onClick={register}>New server</NewButton>}
    >
      <ResourceTable
        label="MCP servers"
        query={useQuery(serversQuery)}
        columns={COLUMNS}
        onOpen={({ id }) => void navigate({ to: '/tools/mcp-servers/$id', params: { id } })}
        empty={
          <Empty
            icon={IconServer}
            title="No MCP servers yet"
            action={<NewButton onClick={register}>Register a server</NewButton>}
          >
            Give a server’s address and its tools join the registry, under your rules and gates. One
            that changes later is held until you have reviewed it.
          </Empty>
        }
      />
    </Page>
  );
}
