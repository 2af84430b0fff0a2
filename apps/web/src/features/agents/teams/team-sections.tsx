import { Group, Text } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Section } from '../../../ui/section.tsx';
import { agentsQuery } from '../api.ts';
import { PausedBadge } from '../pause/paused-state.tsx';
import { STRATEGIES } from './strategies.ts';
import { TeamBadge } from './team-badge.tsx';

/** The agent's members, and the teams that it is in. */
export function TeamSections({ agent }: { agent: Agent }): ReactNode {
  const { data: agents = [] } = useQuery(agentsQuery);
  const members = agent.members.flatMap((id) => agents.find((each) => each.id === id) ?? []);
  const teams = agents.filter((each) => each.members.includes(agent.id));

  return (
    <>
      {agent.strategy !== null && (
        <Section title="Members" hint={STRATEGIES[agent.strategy].meaning}>
          <AgentRows agents={members} />
        </Section>
      )}
      {teams.length > 0 && (
        <Section title="Member of">
          <AgentRows agents={teams} />
        </Section>
      )}
    </>
  );
}

function AgentRows({ agents }: { agents: Agent[] }): ReactNode {
  return agents.map((agent) => (
    <div key={agent.id}>
      <Group gap={6}>
        <TextLink to="/agents/$id" params={{ id: agent.id }}>
          {agent.name}
        </TextLink>
        <TeamBadge agent={agent} />
        <PausedBadge agent={agent} />
      </Group>
      {agent.description && (
        <Text c="dimmed" lineClamp={2}>
          {agent.description}
        </Text>
      )}
    </div>
  ));
}
