import { Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Spotlight, type SpotlightActionData } from '@mantine/spotlight';
import {
  IconAlertOctagon,
  IconBook,
  IconBooks,
  IconBrain,
  IconCalendarTime,
  IconFileImport,
  IconListCheck,
  IconRobot,
  IconRoute,
  IconSearch,
  IconServer,
  IconShieldLock,
  IconTool,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { useCan } from '../../features/access/index.ts';
import { agentsQuery, isAssistant } from '../../features/agents/index.ts';
import { StopDialog, useCanPullStop } from '../../features/brakes/index.ts';
import { collectionsQuery } from '../../features/knowledge/index.ts';
import { allSchedulesQuery } from '../../features/schedules/index.ts';
import { toolsQuery } from '../../features/tools/index.ts';
import { workflowsQuery } from '../../features/workflows/index.ts';
import { useNavigation, type Destination } from './navigation.ts';

const MOST_SHOWN = 12;
/** It is in the account menu, not in the sidebar. */
const MEMORIES: Destination = { to: '/memories', label: 'Your memories', icon: IconBrain };
const IMPORTS: Destination = { to: '/tools/imports', label: 'Imports', icon: IconFileImport };
const GUIDELINES: Destination[] = [
  { to: '/agents/_guidelines', label: 'Guidelines', icon: IconListCheck },
  { to: '/agents/_composer', label: 'Composer', icon: IconListCheck },
];
const ACCESS: Destination[] = [
  { to: '/users/roles', label: 'Roles', icon: IconShieldLock },
  {
    to: '/users/single-sign-on',
    label: 'Single sign-on',
    icon: IconShieldLock,
    keywords: 'SSO OIDC',
  },
];
const MCP_SERVERS: Destination = {
  to: '/tools/mcp-servers',
  label: 'MCP servers',
  icon: IconServer,
};

/** Ctrl or Cmd with K: pages and resources by name, the emergency stop, or a search of sessions. */
export function CommandPalette(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const places = usePlaces(isOpen);
  const canSearch = useCan('sessions:read');
  const navigate = useNavigate();
  const canPullStop = useCanPullStop();
  const [isPullingStop, stopDialog] = useDisclosure();

  // It is listed second: in view without typing, but not what a stray Enter chooses.
  const stop: SpotlightActionData = {
    id: 'emergency-stop',
    label: 'Emergency stop…',
    leftSection: <IconAlertOctagon size={16} />,
    onClick: stopDialog.open,
  };
  const wanted = typed.trim();
  const actions = (canPullStop ? places.toSpliced(1, 0, stop) : places)
    .filter(({ label, keywords = '' }) =>
      `${label} ${String(keywords)}`.toLowerCase().includes(wanted.toLowerCase()),
    )
    .slice(0, MOST_SHOWN);
  if (canSearch && wanted !== '') {
    actions.push({
      id: 'search',
      label: `Search sessions for “${wanted}”`,
      leftSection: <IconSearch size={16} />,
      onClick: () => void navigate({ to: '/sessions', search: { q: wanted } }),
    });
  }

  return (
    <>
      <Spotlight
        actions={actions}
        filter={(_query, all) => all}
        query={typed}
        onQueryChange={setTyped}
        onSpotlightOpen={() => setOpen(true)}
        onSpotlightClose={() => setOpen(false)}
        shortcut="mod+K"
        tagsToIgnore={[]}
        triggerOnContentEditable
        overlayProps={{ blur: 0 }}
        nothingFound="Nothing has that name"
        attributes={{ content: { 'aria-label': 'Jump to' } }}
        searchProps={{
          'aria-label': 'Jump to',
          placeholder: 'Jump to a page, agent, workflow or tool…',
          leftSection: <IconSearch size={18} aria-hidden />,
        }}
      />
      {isPullingStop && <StopDialog onClose={stopDialog.close} />}
    </>
  );
}

function Kind({ children }: { children: string }): ReactNode {
  return (
    <Text span size="xs">
      {children}
    </Text>
  );
}

function usePlaces(isOpen: boolean): SpotlightActionData[] {
  const navigate = useNavigate();
  const pages = useNavigation().flatMap((section) => section.destinations);
  if (useCan('memories:read')) pages.push(MEMORIES);
  if (useCan('access:manage')) pages.push(...ACCESS);
  if (useCan('tools:manage')) pages.push(IMPORTS, MCP_SERVERS);
  if (useCan('agents:read')) pages.push(...GUIDELINES);
  const { data: agents = [] } = useQuery({
    ...agentsQuery,
    enabled: useCan('agents:read') && isOpen,
  });
  const { data: workflows = [] } = useQuery({
    ...workflowsQuery,
    enabled: useCan('workflows:read') && isOpen,
  });
  const { data: schedules = [] } = useQuery({
    ...allSchedulesQuery,
    enabled: useCan('schedules:read') && isOpen,
  });
  const { data: collections = [] } = useQuery({
    ...collectionsQuery,
    enabled: useCan('knowledge:read') && isOpen,
  });
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') && isOpen });
  const canRun = useCan('agents:run');

  const help = agents
    .filter((agent) => canRun && isAssistant(agent))
    .map(({ id }) => ({
      id: 'ask-the-docs',
      label: 'Ask the docs',
      keywords: 'help manual documentation',
      leftSection: <IconBook size={16} />,
      onClick: () => void navigate({ to: '/agents/$id', params: { id } }),
    }));

  const places: SpotlightActionData[] = [
    ...pages.map(({ to, label, keywords, icon: Shape }) => ({
      id: to,
      label,
      keywords,
      leftSection: <Shape size={16} />,
      onClick: () => void navigate({ to }),
    })),
    ...agents.map(({ id, name }) => ({
      id: `agent-${id}`,
      rightSection: <Kind>Agent</Kind>,
      label: name,
      leftSection: <IconRobot size={16} />,
      onClick: () => void navigate({ to: '/agents/$id', params: { id } }),
    })),
    ...workflows.map(({ id, name }) => ({
      id: `workflow-${id}`,
      rightSection: <Kind>Workflow</Kind>,
      label: name,
      leftSection: <IconRoute size={16} />,
      onClick: () => void navigate({ to: '/workflows/$id', params: { id } }),
    })),
    ...schedules.map(({ id, name }) => ({
      id: `schedule-${id}`,
      rightSection: <Kind>Schedule</Kind>,
      label: name,
      leftSection: <IconCalendarTime size={16} />,
      onClick: () => void navigate({ to: '/schedules/$id', params: { id } }),
    })),
    ...collections.map(({ id, name }) => ({
      id: `collection-${id}`,
      rightSection: <Kind>Collection</Kind>,
      label: name,
      leftSection: <IconBooks size={16} />,
      onClick: () => void navigate({ to: '/knowledge', search: { collection: id } }),
    })),
    ...tools.map(({ id, name }) => ({
      id: `tool-${id}`,
      rightSection: <Kind>Tool</Kind>,
      label: name,
      leftSection: <IconTool size={16} />,
      onClick: () => void navigate({ to: '/tools/$id', params: { id } }),
    })),
  ];
  // In view without typing. The first place stays put while the agents load.
  return places.toSpliced(1, 0, ...help);
}
