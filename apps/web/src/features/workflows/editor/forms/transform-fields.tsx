import type { ReactNode } from 'react';
import { ValueEditor } from '../../values/value-editor.tsx';
import type { StepForm } from '../step-form.ts';
import { VariableHints } from './variable-hints.tsx';

export function TransformFields({ form }: { form: StepForm }): ReactNode {
  return (
    <VariableHints form={form}>
      <ValueEditor
        label="Output"
        description="Each {{ }} is replaced by its value. A value that is exactly one keeps its type."
        formats={['text', 'fields', 'json']}
        value={form.step.template}
        {...form.valueProps('template')}
      />
    </VariableHints>
  );
}
