import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { Import } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural, showInvisible } from '../../lib/format.ts';
import { labelOf } from '../../lib/options.ts';
import { TextLink } from '../../ui/link.tsx';
import { Section } from '../../ui/section.tsx';
import { useHostedAgentOptions } from '../agents/index.ts';

type ImportedSuite = NonNullable<Import['suite']>;

interface TargetInputsProps {
  suite: ImportedSuite;
  /** Agents' ids by target. One that is left out keeps its agent. */
  values: Record<string, string>;
  onChange: (values: Record<string, string>) => void;
}

export function TargetInputs({ suite, values, onChange }: TargetInputsProps): ReactNode {
  const agents = useHostedAgentOptions();
  const chosen = new Map(Object.entries(values));

  function choose(target: string, agentId: string): void {
    if (agentId === '') chosen.delete(target);
    else chosen.set(target, agentId);
    onChange(Object.fromEntries(chosen));
  }

  return (
    <Section
      title="Targets"
      hint={`Who answers the ${plural(suite.scenarioCount, 'scenario')} of the suite “${showInvisible(suite.name)}”. You can change this there later.`}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        {suite.targets.map(({ name, agentId }) => (
          <NativeSelect
            key={name}
            label={`Agent for ${showInvisible(name)}`}
            data={[
              { value: '', label: agentId ? `Keep ${labelOf(agents, agentId)}` : 'None yet' },
              ...agents,
            ]}
            value={chosen.get(name) ?? ''}
            onChange={({ target }) => choose(name, target.value)}
          />
        ))}
      </SimpleGrid>
    </Section>
  );
}

export function SuiteLink({ suite: { id, scenarioCount } }: { suite: ImportedSuite }): ReactNode {
  return (
    <TextLink to="/checks/$id" params={{ id: id ?? '' }}>
      A suite of {plural(scenarioCount, 'scenario')}
    </TextLink>
  );
}
