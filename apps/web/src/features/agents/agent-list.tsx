import { Group } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { IconRobot } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import { labelOf, optionsByName } from '../../lib/options.ts';
import { byId, DataTable, type Column } from '../../ui/data-table.tsx';
import { NewButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { Absent } from '../../ui/status-badge.tsx';
import { groupsQuery, useCan } from '../access/index.ts';
import { AgentTabs } from './agent-tabs.tsx';
import { agentsQuery } from './api.ts';
import { isAssistant, withAssistantLast } from './assistant.ts';
import { BuiltInBadge } from './built-in-badge.tsx';
import { PausedBadge } from './pause/paused-state.tsx';
import { TeamBadge } from './teams/team-badge.tsx';

export function AgentList({ footer }: { footer?: ReactNode }): ReactNode {
  const agents = useQuery(agentsQuery);
  const groups = optionsByName(useQuery(groupsQuery).data);
  const canManage = useCan('agents:manage');
  const navigate = useNavigate();
  const create = (): void => void navigate({ to: '/agents/_new' });

  const columns: Column<Agent>[] = [
    {
      header: 'Name',
      kind: 'wrap',
      cell: (agent) => (
        <Group gap={6}>
          <TextLink to="/agents/$id" params={{ id: agent.id }} fw={500}>
            {agent.name}
          </TextLink>
          <BuiltInBadge agent={agent} />
          <TeamBadge agent={agent} />
          <PausedBadge agent={agent} />
        </Group>
      ),
    },
    {
      header: 'Description',
      kind: 'main',
      secondary: true,
      cell: ({ description }) => <Absent>{description}</Absent>,
    },
    {
      header: 'Model',
      cell: ({ model, kind }) =>
        model ?? <Absent>{kind === 'HOSTED' ? 'No model' : 'Runs elsewhere'}</Absent>,
    },
    {
      header: 'Tools',
      secondary: true,
      cell: ({ tools }) =>
        tools.length > 0 ? (
          <span title={tools.join(', ')}>{plural(tools.length, 'tool')}</span>
        ) : (
          <Absent />
        ),
    },
    {
      header: 'Owner',
      secondary: true,
      cell: ({ groupId }) => (groupId ? labelOf(groups, groupId) : <Absent />),
    },
  ];

  return (
    <Page title="Agents" actions={canManage && <NewButton onClick={create}>New agent</NewButton>}>
      <AgentTabs />
      <ScrollRegion label="Agents list">
        <Loaded query={agents}>
          {(rows) => (
            <>
              {rows.length > 0 && (
                <DataTable
                  label="Agents"
                  columns={columns}
                  rows={withAssistantLast(rows)}
                  idOf={byId}
                  onOpen={({ id }) => void navigate({ to: '/agents/$id', params: { id } })}
                />
              )}
              {rows.every(isAssistant) && (
                <Empty
                  icon={IconRobot}
                  title="No agents of your own yet"
                  action={canManage && <NewButton onClick={create}>Create an agent</NewButton>}
                >
                  An agent is a model with instructions and the tools that it may call.
                </Empty>
              )}
              {footer}
            </>
          )}
        </Loaded>
      </ScrollRegion>
    </Page>
  );
}
