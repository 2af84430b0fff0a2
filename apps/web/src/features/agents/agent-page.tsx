import { Button } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { ButtonLink, TextLink } from '../../ui/link.tsx';
import { LoadedItem } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { SplitView } from '../../ui/split-view.tsx';
import { useCan } from '../access/index.ts';
import { AgentSummary } from './agent-summary.tsx';
import { agentsQuery } from './api.ts';
import { BuiltInBadge } from './built-in-badge.tsx';
import { ChatPanel } from './chat/chat-panel.tsx';
import { PauseButton } from './pause/pause-button.tsx';
import { PausedBadge, PausedBanner } from './pause/paused-state.tsx';
import type { AgentSearch } from './search.ts';
import { TeamBadge } from './teams/team-badge.tsx';

interface ViewProps extends SearchProps<AgentSearch> {
  /** Sections from features that build on agents, and so cannot be imported here. */
  sections: (agent: Agent) => ReactNode;
}

export function AgentPage({ id, ...view }: ViewProps & { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(agentsQuery)} id={id} what="agent">
      {(agent) => <AgentView key={agent.id} agent={agent} {...view} />}
    </LoadedItem>
  );
}

function AgentView({ agent, search, onSearch, sections }: ViewProps & { agent: Agent }): ReactNode {
  const canChat = useCan('agents:run') && agent.kind === 'HOSTED';
  const canReadSessions = useCan('sessions:read');
  const canManage = useCan('agents:manage');

  const actions = (
    <>
      {canChat && search.pane !== 'about' && (
        <Button variant="default" hiddenFrom="md" onClick={() => onSearch({ pane: 'about' })}>
          About
        </Button>
      )}
      {canReadSessions && (
        <ButtonLink to="/sessions" search={{ agentId: agent.id }} variant="default">
          View sessions
        </ButtonLink>
      )}
      {agent.kind === 'EXTERNAL' && (
        <ButtonLink to="/connect" search={{ agent: agent.id }} variant="default">
          Connect
        </ButtonLink>
      )}
      <PauseButton agent={agent} />
      {canManage && (
        <ButtonLink to="/agents/$id/edit" params={{ id: agent.id }} variant="default">
          Edit
        </ButtonLink>
      )}
    </>
  );

  return (
    <Page
      title={agent.name}
      parent={<TextLink to="/agents">Agents</TextLink>}
      status={
        <>
          <BuiltInBadge agent={agent} />
          <TeamBadge agent={agent} />
          <PausedBadge agent={agent} />
        </>
      }
      actions={actions}
    >
      <PausedBanner agent={agent} />
      {canChat ? (
        <SplitView
          emphasis="list"
          list={
            <ChatPanel
              agent={agent}
              sessionId={search.session}
              onSession={(session) => onSearch({ session })}
            />
          }
          detail={<AgentSummary agent={agent} sections={sections(agent)} />}
          isDetailOpen={search.pane === 'about'}
          backLabel="Chat"
          onBack={() => onSearch({ pane: undefined })}
        />
      ) : (
        <AgentSummary agent={agent} sections={sections(agent)} />
      )}
    </Page>
  );
}
