import type { Agent } from '@signalbox/contracts';
import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { AgentPage } from '../../features/agents/index.ts';
import { AgentCollections } from '../../features/knowledge/index.ts';
import { AgentManifest } from '../../features/policy/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function AgentRoute(): ReactNode {
  const { id } = useParams({ from: '/app/agents/$id' });
  const view = useSearchProps(useSearch({ from: '/app/agents/$id' }));
  return <AgentPage id={id} sections={sectionsOf} {...view} />;
}

function sectionsOf(agent: Agent): ReactNode {
  return (
    <>
      <AgentManifest agent={agent} />
      {agent.kind === 'HOSTED' && <AgentCollections agentId={agent.id} />}
    </>
  );
}
