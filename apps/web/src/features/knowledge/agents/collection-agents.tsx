import { Text } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import { ButtonLink, TextLink } from '../../../ui/link.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { agentsQuery } from '../../agents/index.ts';
import { Assignments } from './assignments.tsx';

export function CollectionAgents({ collection }: { collection: Collection }): ReactNode {
  const { id: collectionId, name, agentIds } = collection;
  const { data: agents = [] } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  const canAssign = useCan('knowledge:assign');
  const names = optionsByName(agents);

  return (
    <ScrollRegion label="Agents" prose>
      <Section
        title={`Agents using ${name}`}
        hint="They search it before each answer, with the labels of the person who asks, and cite what they use."
      >
        {agentIds.length === 0 && (
          <Text>
            No agent searches this collection yet.{' '}
            {canAssign ? 'Choose one below.' : 'An administrator can assign one.'}
          </Text>
        )}
        <Assignments
          assigned={agentIds.map((value) => ({ value, label: labelOf(names, value) }))}
          // An agent that runs elsewhere does its own retrieval.
          candidates={optionsByName(agents.filter(({ kind }) => kind === 'HOSTED'))}
          pickerLabel="Assign an agent"
          assignmentOf={(agentId) => ({ collectionId, agentId })}
        >
          {({ value: id, label }) => (
            <>
              <TextLink to="/agents/$id" params={{ id }} fw={500}>
                {label}
              </TextLink>
              <ButtonLink
                to="/knowledge"
                search={{ collection: collectionId, tab: 'sandbox', as: `agent:${id}` }}
                variant="subtle"
                color="gray"
                size="compact-xs"
              >
                Search as this agent
              </ButtonLink>
            </>
          )}
        </Assignments>
      </Section>
    </ScrollRegion>
  );
}
