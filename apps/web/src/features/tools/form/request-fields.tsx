import { Group, NativeSelect, NumberInput, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { HTTP_METHODS, TOOL_TIERS } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum } from '../../../lib/options.ts';
import { Section } from '../../../ui/section.tsx';
import { HeaderFields } from './header-fields.tsx';
import type { ToolValues } from './tool-values.ts';

const TIERS = optionsOfEnum(TOOL_TIERS);
const BY_METHOD = { value: '', label: 'Follow the method' };

interface FieldsProps {
  fields: UseFormReturnType<ToolValues>;
}

export function RequestFields({
  fields,
  isUnbound,
}: FieldsProps & { isUnbound: boolean }): ReactNode {
  const { getInputProps } = fields;

  return (
    <Section
      title="Request"
      hint={
        isUnbound &&
        'Give an address to have Signalbox run this tool. Without one it stays a declaration.'
      }
    >
      <Group align="flex-start" gap="xs" wrap="nowrap">
        <NativeSelect
          label="Method"
          w={104}
          data={HTTP_METHODS}
          {...getInputProps('http.method')}
        />
        <TextInput
          flex={1}
          label="URL"
          type="url"
          placeholder="https://shop.example/orders/{order_id}/refunds"
          description="{name} takes that argument. The others go in the JSON body, or in the query for GET and DELETE."
          {...getInputProps('http.url')}
        />
      </Group>
      <HeaderFields
        rows={fields.values.http.headers}
        error={fields.errors['http.headers']}
        onChange={(rows) => fields.setFieldValue('http.headers', rows)}
      />
    </Section>
  );
}

export function BehaviourFields({ fields, isNew }: FieldsProps & { isNew: boolean }): ReactNode {
  const { getInputProps } = fields;

  return (
    <Section title="Behaviour">
      <SimpleGrid cols={2} spacing="xs">
        <NativeSelect
          label="Tier"
          data={isNew ? [BY_METHOD, ...TIERS] : TIERS}
          {...getInputProps('permission')}
        />
        <NumberInput label="Timeout (ms)" allowDecimal={false} {...getInputProps('timeoutMs')} />
      </SimpleGrid>
      <Switch
        mt={4}
        label="Safe to repeat"
        description="After a crash, a call with no recorded answer is sent again. Otherwise its outcome is marked unknown."
        {...getInputProps('idempotent', { type: 'checkbox' })}
      />
    </Section>
  );
}
