import { ActionIcon, Group, MultiSelect, NumberInput, SimpleGrid } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import { DurationInput } from '../../../ui/duration-input.tsx';
import { Section } from '../../../ui/section.tsx';
import { propertiesOf, readSchema } from '../schema/schema-edits.ts';
import type { ToolValues } from './tool-values.ts';

const MAX_RATES = 5;

export function LimitFields({ fields }: { fields: UseFormReturnType<ToolValues> }): ReactNode {
  const { getInputProps } = fields;
  const { rates, cache } = fields.values.limits;
  const names = propertiesOf(readSchema(fields.values.inputSchema) ?? {}).map(({ name }) => name);

  return (
    <Section title="Limits" hint="They hold for all agents and servers together.">
      {rates.map((_rate, index) => (
        // A duration keeps its unit, so the rows start afresh when one is removed.
        <Group key={`${index} of ${rates.length}`} gap="xs" align="flex-start" wrap="nowrap">
          <NumberInput
            label="Most calls"
            w={104}
            allowDecimal={false}
            {...getInputProps(`limits.rates.${index}.calls`)}
          />
          <DurationInput label="In any" {...getInputProps(`limits.rates.${index}.seconds`)} />
          <ActionIcon
            mt={29}
            aria-label={`Remove rate limit ${index + 1}`}
            onClick={() => fields.removeListItem('limits.rates', index)}
          >
            <IconTrash size={15} aria-hidden />
          </ActionIcon>
        </Group>
      ))}
      {rates.length < MAX_RATES && (
        <AddRowButton
          onClick={() => fields.insertListItem('limits.rates', { calls: 60, seconds: 60 })}
        >
          Add rate limit
        </AddRowButton>
      )}
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <NumberInput
          label="Longest list in an answer"
          placeholder="No limit"
          allowDecimal={false}
          {...getInputProps('limits.maxItems')}
        />
        <DurationInput
          label="Reuse an answer for"
          placeholder="Never"
          {...getInputProps('limits.cache.seconds')}
        />
      </SimpleGrid>
      {cache.seconds !== '' && (
        <MultiSelect
          label="Arguments that change the answer"
          description="Calls that agree on these share an answer, whoever makes them. A call that was held for approval always runs."
          placeholder={cache.varyBy.length === 0 ? 'All of them' : undefined}
          data={[...new Set([...names, ...cache.varyBy])]}
          {...getInputProps('limits.cache.varyBy')}
        />
      )}
    </Section>
  );
}
