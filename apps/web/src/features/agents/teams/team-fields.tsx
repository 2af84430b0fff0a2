import { MultiSelect, NativeSelect } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { TEAM_STRATEGIES } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName } from '../../../lib/options.ts';
import { Section } from '../../../ui/section.tsx';
import { agentsQuery } from '../api.ts';
import type { AgentValues } from '../form/agent-values.ts';
import { STRATEGIES } from './strategies.ts';

const STRATEGY_OPTIONS = [
  { value: '', label: 'None: it works alone' },
  ...TEAM_STRATEGIES.map((value) => ({ value, label: STRATEGIES[value].name })),
];

export function TeamFields({ fields }: { fields: UseFormReturnType<AgentValues> }): ReactNode {
  const { data: agents = [] } = useQuery(agentsQuery);
  const { id, strategy } = fields.values;
  const candidates = agents.filter((agent) => agent.kind === 'HOSTED' && agent.id !== id);

  return (
    <Section title="Team">
      <NativeSelect
        label="Strategy"
        description={
          strategy === '' ? 'A team has other agents do the work.' : STRATEGIES[strategy].meaning
        }
        data={STRATEGY_OPTIONS}
        {...fields.getInputProps('strategy')}
      />
      {strategy !== '' && (
        <MultiSelect
          label="Members"
          description="The team chooses among them by their descriptions."
          data={optionsByName(candidates)}
          searchable
          nothingFoundMessage="No such agent"
          {...fields.getInputProps('members')}
        />
      )}
    </Section>
  );
}
