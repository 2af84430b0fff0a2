import {
  Group,
  NativeSelect,
  NumberInput,
  PasswordInput,
  TagsInput,
  TextInput,
} from '@mantine/core';
import { SMTP_SECURITY, type EmailSettings } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { KindFieldsProps } from './channel-values.ts';

const SECURITY_LOOKS: Record<EmailSettings['security'], { label: string; hint: string }> = {
  STARTTLS: { label: 'STARTTLS', hint: 'Usually on port 587.' },
  TLS: { label: 'TLS', hint: 'Usually on port 465.' },
  NONE: { label: 'None', hint: 'Mail travels unencrypted. Only for a relay on your own network.' },
};

const SECURITY_OPTIONS = SMTP_SECURITY.map((value) => ({
  value,
  label: SECURITY_LOOKS[value].label,
}));

export function EmailFields({ fields, isNew }: KindFieldsProps): ReactNode {
  const { getInputProps, values } = fields;

  return (
    <>
      <Group align="flex-start" gap="xs" wrap="nowrap">
        <TextInput
          flex={1}
          label="SMTP server"
          placeholder="smtp.example.com"
          {...getInputProps('email.host')}
        />
        <NumberInput w={96} label="Port" allowDecimal={false} {...getInputProps('email.port')} />
      </Group>
      <NativeSelect
        label="Encryption"
        data={SECURITY_OPTIONS}
        description={SECURITY_LOOKS[values.email.security].hint}
        {...getInputProps('email.security')}
      />
      <TextInput
        label="Username"
        autoComplete="off"
        description="Leave empty if the server asks for no sign-in."
        {...getInputProps('email.username')}
      />
      <PasswordInput
        label="Password"
        autoComplete="new-password"
        description={
          isNew
            ? 'Stored encrypted and never shown again.'
            : 'Leave empty to keep the stored one. Enter it again if you change the server.'
        }
        {...getInputProps('email.password')}
      />
      <TextInput
        label="From"
        type="email"
        placeholder="signalbox@example.com"
        {...getInputProps('email.from')}
      />
      <TagsInput
        label="To"
        splitChars={[',', ';', ' ']}
        description="Leave empty to write to everyone in the group who may review."
        {...getInputProps('email.to')}
      />
    </>
  );
}
