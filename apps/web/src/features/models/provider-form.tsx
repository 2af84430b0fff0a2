import { Checkbox, NativeSelect, PasswordInput, TextInput } from '@mantine/core';
import { createProviderSchema, PROVIDER_KINDS, type Provider } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../lib/use-resource-form.ts';
import { SidePanel } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { KIND_NAMES } from './provider-kinds.ts';

const KINDS = PROVIDER_KINDS.map((kind) => ({ value: kind, label: KIND_NAMES[kind] }));

interface ProviderFormProps {
  provider: Provider | undefined;
  onClose: () => void;
}

export function ProviderForm({ provider, onClose }: ProviderFormProps): ReactNode {
  const form = useResourceForm({
    route: '/providers',
    id: provider?.id,
    initialValues: {
      name: provider?.name ?? '',
      kind: provider?.kind ?? 'openai',
      baseUrl: provider?.baseUrl ?? '',
      apiKey: '',
      removesKey: false,
    },
    toRequest: ({ name, kind, baseUrl, apiKey, removesKey }) => ({
      name,
      kind,
      baseUrl: baseUrl.trim() || null,
      apiKey: removesKey ? null : apiKey || undefined,
    }),
    schema: createProviderSchema,
    onDone: onClose,
  });
  const { getInputProps, values } = form.fields;
  const isCompatible = values.kind === 'openai-compatible';

  return (
    <SidePanel title={provider?.name ?? 'New provider'} onClose={onClose}>
      <Form form={form} submitLabel={provider ? 'Save' : 'Create provider'} onCancel={onClose}>
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <NativeSelect label="Kind" data={KINDS} {...getInputProps('kind')} />
        <TextInput
          label="Base URL"
          type="url"
          placeholder={isCompatible ? 'http://localhost:11434/v1' : undefined}
          description={
            isCompatible
              ? 'The address that comes before /chat/completions.'
              : 'Leave empty unless you go through a proxy.'
          }
          {...getInputProps('baseUrl')}
        />
        <PasswordInput
          label="API key"
          autoComplete="new-password"
          disabled={values.removesKey}
          description={
            provider?.hasApiKey
              ? 'Leave empty to keep the stored key. Enter it again if you change the host.'
              : 'Stored encrypted and never shown again.'
          }
          {...getInputProps('apiKey')}
        />
        {provider?.hasApiKey && (
          <Checkbox
            label="Remove the stored key"
            {...getInputProps('removesKey', { type: 'checkbox' })}
          />
        )}
      </Form>
    </SidePanel>
  );
}
