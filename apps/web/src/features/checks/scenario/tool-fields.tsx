import { Autocomplete, Checkbox, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { toolsQuery, useBuiltInTools } from '../../tools/index.ts';
import type { FieldsProps } from './scenario-values.ts';

export function ToolFields({ fields }: FieldsProps): ReactNode {
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });
  const names = [...useBuiltInTools(), ...tools].map(({ name }) => name);

  return (
    <Section title="Choice of tool">
      <Autocomplete
        label="Expected tool"
        placeholder="Any, or none"
        data={names}
        limit={100}
        {...fields.getInputProps('expectedTool.name')}
      />
      {fields.values.expectedTool.name.trim() !== '' && (
        <>
          <Textarea
            label="Expected arguments"
            description="A JSON object. The call may have others too."
            placeholder="Any"
            autosize
            maxRows={10}
            {...fields.getInputProps('expectedTool.arguments')}
          />
          <Checkbox
            label="Let the tool run"
            description="Otherwise the session ends when the model asks for a tool."
            {...fields.getInputProps('expectedTool.execute', { type: 'checkbox' })}
          />
        </>
      )}
    </Section>
  );
}
