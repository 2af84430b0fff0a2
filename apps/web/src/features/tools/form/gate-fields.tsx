import { Switch } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { GateForm } from '../../approvals/index.ts';
import type { ToolValues } from './tool-values.ts';

export function GateFields({ fields }: { fields: UseFormReturnType<ToolValues> }): ReactNode {
  const { requireApproval, gate } = fields.values;

  return (
    <Section title="Approval">
      <Switch
        label="Require approval"
        description="Each call pauses its run until a person approves or rejects it."
        {...fields.getInputProps('requireApproval', { type: 'checkbox' })}
      />
      {requireApproval && <GateForm fields={fields} path="gate" values={gate} />}
    </Section>
  );
}
