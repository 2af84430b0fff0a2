import { SimpleGrid, TextInput } from '@mantine/core';
import { stepKeySchema } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { changeKey, renameStep } from '../../draft/step-edits.ts';
import { describeErrors, errorsWithin } from '../../values/field-values.ts';
import classes from '../../values/values.module.css';
import type { StepForm } from '../step-form.ts';

interface NameFieldsProps {
  form: StepForm;
  takesFocus: boolean;
}

export function NameFields({ form, takesFocus }: NameFieldsProps): ReactNode {
  const { step, steps, errors, setSteps } = form;
  // Kept out of the draft: passing through another step's key would capture its references.
  const [refused, setRefused] = useState<{ key: string; reason: string }>();

  function typeKey(key: string): void {
    const isTaken = steps.some((other) => other !== step && other.key === key);
    const reason = isTaken
      ? 'Another step has this key'
      : stepKeySchema.safeParse(key).error?.issues[0]?.message;

    setRefused(reason === undefined ? undefined : { key, reason });
    if (reason === undefined) setSteps(changeKey(steps, step, key), 'key');
  }

  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="md">
      <TextInput
        label="Name"
        autoComplete="off"
        ref={takesFocus ? selectAll : undefined}
        {...form.textProps('name')}
        onChange={({ target }) => setSteps(renameStep(steps, step, target.value), 'name')}
      />
      <TextInput
        label="Key"
        description="References follow a change."
        autoComplete="off"
        spellCheck={false}
        classNames={{ input: classes.template }}
        value={refused?.key ?? step.key}
        error={refused?.reason ?? describeErrors(errorsWithin(errors, 'key'))}
        onChange={({ target }) => typeKey(target.value)}
        onBlur={() => setRefused(undefined)}
      />
    </SimpleGrid>
  );
}

function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}
