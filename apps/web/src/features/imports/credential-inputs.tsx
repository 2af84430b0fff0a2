import { TextInput } from '@mantine/core';
import type { Import } from '@signalbox/contracts';
import type { ReactNode } from 'react';

const NEEDED = 'stored encrypted. Tools that need it do not run without it.';
const HINTS = {
  bearer: `A token, ${NEEDED}`,
  basic: `user:password, ${NEEDED}`,
  key: `An API key, ${NEEDED}`,
  origin:
    'If this server needs one: a token or user:password, stored encrypted and sent to no other.',
};

interface CredentialInputsProps {
  credentials: Import['credentials'];
  values: Record<string, string>;
  onChange: (values: Record<string, string>) => void;
}

/** Holds only those that are filled in. */
export function CredentialInputs({
  credentials,
  values,
  onChange,
}: CredentialInputsProps): ReactNode {
  function set(name: string, value: string): void {
    const all = Object.entries({ ...values, [name]: value });
    onChange(Object.fromEntries(all.filter(([, each]) => each !== '')));
  }

  return credentials.map(({ name, type, supplied }) => (
    <TextInput
      key={name}
      type="password"
      autoComplete="new-password"
      label={`Credential ${name}`}
      description={supplied ? 'One is stored. Leave this empty to keep it.' : HINTS[type]}
      value={Object.hasOwn(values, name) ? values[name] : ''}
      onChange={({ currentTarget }) => set(name, currentTarget.value)}
    />
  ));
}
