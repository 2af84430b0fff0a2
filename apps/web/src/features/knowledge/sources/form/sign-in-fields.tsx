import { NativeSelect, PasswordInput, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Option } from '../../../../lib/options.ts';
import type { FieldsProps, SignIn } from './source-values.ts';

const OPTIONS: Option<SignIn>[] = [
  { value: 'STORED', label: 'Keep the stored ones' },
  { value: 'NONE', label: 'None' },
  { value: 'PASSWORD', label: 'User name and token' },
  { value: 'HEADERS', label: 'Request headers' },
];

export function SignInFields({
  fields,
  hasStored,
}: FieldsProps & { hasStored: boolean }): ReactNode {
  const { signIn } = fields.values;

  return (
    <>
      <NativeSelect
        label="Credentials"
        description="Stored encrypted, never shown again, and sent to this one server only."
        data={OPTIONS.filter(({ value }) => value !== 'STORED' || hasStored)}
        {...fields.getInputProps('signIn')}
        error={signIn !== 'HEADERS' && fields.errors.headers}
      />
      {signIn === 'PASSWORD' && (
        <>
          <TextInput label="User name" autoComplete="off" {...fields.getInputProps('username')} />
          <PasswordInput
            label="Token or password"
            autoComplete="new-password"
            {...fields.getInputProps('password')}
          />
        </>
      )}
      {signIn === 'HEADERS' && (
        <Textarea
          label="Headers"
          placeholder="Authorization: Bearer …"
          description="One a line."
          rows={2}
          spellCheck={false}
          {...fields.getInputProps('headers')}
        />
      )}
    </>
  );
}
