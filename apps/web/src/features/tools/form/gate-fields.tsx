import { NativeSelect, NumberInput, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { PRIORITIES } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName, optionsOfEnum } from '../../../lib/options.ts';
import { Section } from '../../../ui/section.tsx';
import { groupsQuery } from '../../access/index.ts';
import type { ToolValues } from './tool-values.ts';

export function GateFields({ fields }: { fields: UseFormReturnType<ToolValues> }): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const { getInputProps } = fields;

  return (
    <Section title="Approval">
      <Switch
        label="Require approval"
        description="Each call pauses its run until a person approves or rejects it."
        {...getInputProps('requireApproval', { type: 'checkbox' })}
      />
      {fields.values.requireApproval && (
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
          <TextInput
            label="Gate name"
            placeholder="Customer refund"
            description="Heads the request in the queue."
            {...getInputProps('gate.name')}
          />
          <NativeSelect
            label="Reviewers"
            data={[{ value: '', label: 'Anyone who may review' }, ...groups]}
            {...getInputProps('gate.reviewerGroupId')}
          />
          <NativeSelect
            label="Priority"
            data={optionsOfEnum(PRIORITIES)}
            description="Higher priorities come first in the queue."
            {...getInputProps('gate.priority')}
          />
          <NumberInput
            label="Turns of context"
            description="How much of the conversation reviewers see."
            allowDecimal={false}
            {...getInputProps('gate.contextTurns')}
          />
        </SimpleGrid>
      )}
    </Section>
  );
}
