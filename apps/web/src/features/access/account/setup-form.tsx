import { TextInput } from '@mantine/core';
import { setupSchema } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Form } from '../../../ui/form.tsx';
import { setUp } from '../api.ts';
import { NewPasswordInput } from './new-password-input.tsx';

interface SetupFormProps {
  token: string;
  submitLabel: string;
  onDone: () => void;
}

export function SetupForm({ token, submitLabel, onDone }: SetupFormProps): ReactNode {
  const form = useApiForm({
    initialValues: { name: '', email: '', password: '' },
    toRequest: (values) => ({ ...values, token }),
    schema: setupSchema,
    send: setUp,
    onDone,
  });
  const { getInputProps } = form.fields;

  return (
    <Form form={form} submitLabel={submitLabel}>
      <TextInput label="Name" autoComplete="name" {...getInputProps('name')} />
      <TextInput label="Email" type="email" autoComplete="username" {...getInputProps('email')} />
      <NewPasswordInput label="Password" {...getInputProps('password')} />
    </Form>
  );
}
