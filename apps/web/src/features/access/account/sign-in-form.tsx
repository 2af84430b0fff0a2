import { PasswordInput, TextInput } from '@mantine/core';
import { signInSchema } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Form } from '../../../ui/form.tsx';
import { signIn } from '../api.ts';

export function SignInForm(): ReactNode {
  const form = useApiForm({
    initialValues: { email: '', password: '' },
    schema: signInSchema,
    send: signIn,
  });

  return (
    <Form form={form} submitLabel="Sign in">
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        {...form.fields.getInputProps('email')}
      />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        description="If you have forgotten it, an administrator can set a new one."
        {...form.fields.getInputProps('password')}
      />
    </Form>
  );
}
