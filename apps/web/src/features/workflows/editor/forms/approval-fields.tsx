import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { GateForm } from '../../../approvals/index.ts';
import { describeErrors, errorsWithin } from '../../values/field-values.ts';
import { NO_FIELDS } from '../../values/value-draft.ts';
import { ValueEditor } from '../../values/value-editor.tsx';
import type { StepForm } from '../step-form.ts';
import { VariableHints } from './variable-hints.tsx';

const SUBJECTS = [
  { value: 'previous', label: 'The previous output' },
  { value: 'fields', label: 'Fields that I choose' },
];

export function ApprovalFields({ form }: { form: StepForm }): ReactNode {
  const { step, errors, set, valueProps } = form;
  const gateFields = useForm({
    initialValues: { gate: step.gate },
    onValuesChange: ({ gate }) => set({ gate }, 'gate'),
    enhanceGetInputProps: ({ field }) => ({ error: describeErrors(errorsWithin(errors, field)) }),
  });

  return (
    <>
      <NativeSelect
        label="What is reviewed"
        description="What reviewers approve becomes this step’s output. A rejection ends the run."
        data={SUBJECTS}
        value={step.arguments ? 'fields' : 'previous'}
        onChange={({ target }) =>
          set({ arguments: target.value === 'fields' ? NO_FIELDS : null }, 'arguments')
        }
      />
      {step.arguments && (
        <VariableHints form={form}>
          <ValueEditor
            label="Fields to review"
            formats={['fields', 'json']}
            value={step.arguments}
            {...valueProps('arguments')}
          />
        </VariableHints>
      )}
      <GateForm fields={gateFields} path="gate" values={step.gate} kind="STEP" />
    </>
  );
}
