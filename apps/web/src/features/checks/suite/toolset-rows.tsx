import { TextInput } from '@mantine/core';
import type { Toolset } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { ToolPicker } from '../../agents/index.ts';
import { RowList } from '../row-list.tsx';
import type { FieldsProps } from './suite-values.ts';

const NEW_TOOLSET: Toolset = { name: '', tools: [] };

export function ToolsetRows({ fields }: FieldsProps): ReactNode {
  return (
    <Section title="Toolsets" hint="What an agent may call, in place of its own tools.">
      <RowList fields={fields} list="toolsets" noun="toolset" blank={NEW_TOOLSET}>
        {(_row, index) => (
          <>
            <TextInput label="Name" {...fields.getInputProps(`toolsets.${index}.name`)} />
            <ToolPicker
              description="Their gates and limits hold in a check too."
              {...fields.getInputProps(`toolsets.${index}.tools`)}
            />
          </>
        )}
      </RowList>
    </Section>
  );
}
