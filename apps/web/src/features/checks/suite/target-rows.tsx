import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { useHostedAgentOptions } from '../../agents/index.ts';
import { providersQuery } from '../../models/index.ts';
import { RowList } from '../row-list.tsx';
import { NEW_TARGET, type FieldsProps, type TargetRow } from './suite-values.ts';

export function TargetRows({ fields }: FieldsProps): ReactNode {
  const agents = useHostedAgentOptions();
  const { data: providers } = useQuery({ ...providersQuery, enabled: useCan('models:manage') });

  function chooseAgent(row: TargetRow, index: number, agentId: string): void {
    fields.setFieldValue(`targets.${index}.agentId`, agentId);
    if (row.name === '') fields.setFieldValue(`targets.${index}.name`, labelOf(agents, agentId));
  }

  return (
    <Section title="Targets" hint="Who is asked: an agent, with its own model or another.">
      <RowList fields={fields} list="targets" noun="target" blank={NEW_TARGET}>
        {(row, index) => (
          <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} spacing="xs">
            <NativeSelect
              label="Agent"
              data={[{ value: '', label: 'Choose…' }, ...agents]}
              {...fields.getInputProps(`targets.${index}.agentId`)}
              onChange={({ target }) => chooseAgent(row, index, target.value)}
            />
            <TextInput label="Name" {...fields.getInputProps(`targets.${index}.name`)} />
            <NativeSelect
              label="Provider"
              data={[{ value: '', label: 'The agent’s' }, ...optionsByName(providers)]}
              {...fields.getInputProps(`targets.${index}.providerId`)}
            />
            <TextInput
              label="Model"
              placeholder="The agent’s"
              {...fields.getInputProps(`targets.${index}.model`)}
            />
          </SimpleGrid>
        )}
      </RowList>
    </Section>
  );
}
