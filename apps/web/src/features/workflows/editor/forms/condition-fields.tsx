import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from '../../values/values.module.css';
import type { StepForm } from '../step-form.ts';
import { VariableHints } from './variable-hints.tsx';

export function ConditionFields({ form }: { form: StepForm }): ReactNode {
  return (
    <VariableHints form={form}>
      <Textarea
        label="Expression"
        placeholder={'input.amount > 100 && input.currency == "EUR"'}
        description="CEL that gives true or false, without {{ }}."
        classNames={{ input: classes.template }}
        data-takes="expression"
        spellCheck={false}
        autosize
        minRows={2}
        maxRows={12}
        {...form.textProps('expression')}
      />
    </VariableHints>
  );
}
