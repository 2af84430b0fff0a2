import { Checkbox, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { KindFieldsProps } from './channel-values.ts';

export function WebhookFields({ fields, isNew }: KindFieldsProps): ReactNode {
  const { getInputProps } = fields;

  return (
    <>
      <TextInput
        label="URL"
        type="url"
        placeholder="https://example.com/hooks/signalbox"
        description="Gets each event as JSON. An answer of 2xx accepts it; 410 disables the channel."
        {...getInputProps('webhook.url')}
      />
      {isNew ? (
        <Text c="dimmed">
          Messages are signed to the Standard Webhooks rules. The signing secret is shown once, when
          the channel is created.
        </Text>
      ) : (
        <Checkbox
          label="Replace the signing secret"
          description="The new one is shown after saving. Your receiver needs it from then on."
          {...getInputProps('webhook.newSecret', { type: 'checkbox' })}
        />
      )}
    </>
  );
}
