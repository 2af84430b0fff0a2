import { Text } from '@mantine/core';
import type { Tool } from '@signalbox/contracts';
import { IconHandStop, IconTool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';
import type { Column } from '../../ui/data-table.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { useCan } from '../access/index.ts';
import { toolsQuery } from './api.ts';

const COLUMNS: Column<Tool>[] = [
  {
    header: 'Name',
    cell: ({ id, name }) => (
      <TextLink to="/tools/$id" params={{ id }} fw={500}>
        {name}
      </TextLink>
    ),
  },
  {
    header: 'Description',
    kind: 'main',
    secondary: true,
    cell: ({ description }) => <Absent>{description}</Absent>,
  },
  {
    header: 'Request',
    secondary: true,
    cell: ({ http }) =>
      http && (
        <Text maw={340} truncate title={http.url}>
          <code>
            {http.method} {http.url}
          </code>
        </Text>
      ),
  },
  { header: 'Effect', secondary: true, cell: ({ permission }) => humanize(permission) },
  {
    header: 'Approval',
    cell: ({ requireApproval }) =>
      requireApproval ? (
        <StatusBadge label="Required" tone="waiting" icon={IconHandStop} />
      ) : (
        <Absent>Not required</Absent>
      ),
  },
];

export function ToolList(): ReactNode {
  const tools = useQuery(toolsQuery);
  const canManage = useCan('tools:manage');
  const navigate = useNavigate();
  const create = (): void => void navigate({ to: '/tools/new' });

  return (
    <Page title="Tools" actions={canManage && <NewButton onClick={create}>New tool</NewButton>}>
      <ResourceTable
        label="Tools"
        query={tools}
        columns={COLUMNS}
        onOpen={({ id }) => void navigate({ to: '/tools/$id', params: { id } })}
        empty={
          <Empty
            icon={IconTool}
            title="No tools yet"
            action={canManage && <NewButton onClick={create}>Add a tool</NewButton>}
          >
            A tool is an HTTP request that an agent may make. Risky ones can wait for a person’s
            approval.
          </Empty>
        }
      />
    </Page>
  );
}
