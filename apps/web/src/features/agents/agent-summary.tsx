import { Group, Text } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { IconHandStop } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';
import { labelOf, optionsByName } from '../../lib/options.ts';
import { CopyButton } from '../../ui/copy-button.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { TextLink } from '../../ui/link.tsx';
import { LongText } from '../../ui/long-text.tsx';
import { PlainText } from '../../ui/markdown.tsx';
import { ScrollRegion } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { groupsQuery, useCan } from '../access/index.ts';
import { toolsQuery } from '../tools/index.ts';
import { LimitFacts } from './limit-facts.tsx';
import { TeamSections } from './teams/team-sections.tsx';

export function AgentSummary({
  agent,
  sections,
}: {
  agent: Agent;
  sections?: ReactNode;
}): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const isHosted = agent.kind === 'HOSTED';

  return (
    <ScrollRegion label="About the agent" prose>
      {agent.description && <Text size="md">{agent.description}</Text>}
      <Facts>
        <Fact label="Id">
          <Group gap={2}>
            <code>{agent.id}</code>
            <CopyButton label="agent id" text={agent.id} />
          </Group>
        </Fact>
        <Fact label="Model">
          {agent.model ??
            (isHosted ? 'None, so it quotes the manual.' : 'This agent runs elsewhere.')}
        </Fact>
        {agent.reasoning && <Fact label="Thinking">{humanize(agent.reasoning)}</Fact>}
        <Fact label="Owner">{agent.groupId ? labelOf(groups, agent.groupId) : <Absent />}</Fact>
        <LimitFacts agent={agent} />
      </Facts>
      <TeamSections agent={agent} />
      <AgentTools agent={agent} />
      {sections}
      {isHosted && (
        <Section
          title="Instructions"
          hint={agent.instructions === '' && 'It has none.'}
          action={
            <TextLink to="/agents/$id/instructions" params={{ id: agent.id }}>
              History (version {agent.instructionsVersion})
            </TextLink>
          }
        >
          <LongText text={agent.instructions}>{(shown) => <PlainText text={shown} />}</LongText>
        </Section>
      )}
    </ScrollRegion>
  );
}

function AgentTools({ agent }: { agent: Agent }): ReactNode {
  const { data: tools } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });

  return (
    <Section title="Tools" hint={describeTools(agent)}>
      {agent.tools.map((name) => {
        const tool = tools?.find((each) => each.name === name);
        return (
          <Group key={name} gap="xs" justify="space-between">
            {tool ? (
              <TextLink to="/tools/$id" params={{ id: tool.id }}>
                {name}
              </TextLink>
            ) : (
              name
            )}
            {tool?.requireApproval && (
              <StatusBadge label="Gated" tone="neutral" icon={IconHandStop} />
            )}
          </Group>
        );
      })}
    </Section>
  );
}

function describeTools({ kind, tools }: Agent): string | null {
  if (kind === 'HOSTED') return tools.length === 0 ? 'It has none.' : null;

  const which = tools.length === 0 ? 'any registered tool' : 'only these';
  return `It may have Signalbox execute ${which}. Rules also govern the tools that it runs itself.`;
}
