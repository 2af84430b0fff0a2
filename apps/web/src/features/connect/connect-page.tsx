import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { agentsQuery } from '../agents/index.ts';
import { AgentChoice } from './agent-choice.tsx';
import { AgentKey } from './agent-key.tsx';
import { FirstEvent } from './first-event.tsx';
import { FrameworkChoice } from './framework-choice.tsx';
import { GuideSteps } from './guide-steps.tsx';
import { GUIDES } from './guides.ts';
import type { ConnectSearch } from './search.ts';

export function ConnectPage({ search, onSearch }: SearchProps<ConnectSearch>): ReactNode {
  const { framework = 'typescript' } = search;
  const agents = useQuery(agentsQuery);
  const outside = agents.data?.filter(({ kind }) => kind === 'EXTERNAL') ?? [];
  const agent = outside.find(({ id }) => id === search.agent);
  const withoutAgent = !agent && 'Choose an agent first.';

  return (
    <Page title="Connect an agent">
      <ScrollRegion label="Steps" prose>
        <Text size="md">
          An agent that runs elsewhere gets the same ledger, rules, approvals and stop button as one
          that runs here.
        </Text>
        <Section title="1. Choose what it is built with">
          <FrameworkChoice
            value={framework}
            onChange={(chosen) => onSearch({ framework: chosen }, { replace: true })}
          />
        </Section>
        <Section title="2. Choose the agent">
          <Loaded query={agents}>
            {() => (
              <AgentChoice
                agents={outside}
                chosen={agent}
                onChoose={(id) => onSearch({ agent: id }, { replace: true })}
              />
            )}
          </Loaded>
        </Section>
        <Section title="3. Give it a key" hint={withoutAgent}>
          {agent && <AgentKey key={agent.id} agent={agent} framework={GUIDES[framework].name} />}
        </Section>
        <Section title="4. Install and run">
          <GuideSteps key={framework} steps={GUIDES[framework].steps} />
        </Section>
        <Section title="5. See it arrive" hint={withoutAgent}>
          {agent && <FirstEvent key={agent.id} agent={agent} />}
        </Section>
      </ScrollRegion>
    </Page>
  );
}
