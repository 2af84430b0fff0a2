import { Checkbox, Group, PasswordInput, Radio, Switch, TextInput } from '@mantine/core';
import {
  createSiemStreamSchema,
  updateSiemStreamSchema,
  type SavedSiemStream,
  type SiemStream,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { LabelsInput } from '../../access/index.ts';

interface Values {
  name: string;
  url: string;
  authHeader: { name: string; value: string };
  enabled: boolean;
  includeContent: boolean;
  labels: string[];
  from: string;
  newSecret: boolean;
}

interface StreamFormProps {
  stream: SiemStream | undefined;
  onSaved: (stream: SavedSiemStream) => void;
  onClose: () => void;
}

export function StreamForm({ stream, onSaved, onClose }: StreamFormProps): ReactNode {
  const form = useResourceForm<Values, object, SavedSiemStream>({
    route: '/siem-streams',
    id: stream?.id,
    initialValues: toValues(stream),
    toRequest: (values) => toRequest(values, stream),
    schema: stream ? updateSiemStreamSchema : createSiemStreamSchema,
    onDone: onSaved,
  });
  const { getInputProps, values } = form.fields;

  return (
    <SidePanel title={stream?.name ?? 'New SIEM stream'} onClose={onClose}>
      <Form form={form} submitLabel={stream ? 'Save' : 'Create stream'} onCancel={onClose}>
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <TextInput
          label="URL"
          type="url"
          placeholder="https://siem.example.com/ingest"
          description="Gets batches of events as JSON, signed to the Standard Webhooks rules."
          {...getInputProps('url')}
        />
        <Group grow align="start">
          <TextInput
            label="Header (optional)"
            placeholder="Authorization"
            {...getInputProps('authHeader.name')}
          />
          <PasswordInput
            label="Header’s value"
            autoComplete="new-password"
            placeholder={stream?.authHeaderName ? 'Unchanged' : undefined}
            {...getInputProps('authHeader.value')}
          />
        </Group>
        <Switch
          label="Send content"
          description="Without it, a session’s events carry only their type, time, actor and hashes."
          {...getInputProps('includeContent', { type: 'checkbox' })}
        />
        {values.includeContent && (
          <LabelsInput
            description="The content of a labelled session is sent only if these cover its labels. That of a session which recalled memories never is."
            {...getInputProps('labels')}
          />
        )}
        {stream ? (
          <>
            <Switch
              label="Enabled"
              description="A paused stream keeps its place, but purges no longer wait for it."
              {...getInputProps('enabled', { type: 'checkbox' })}
            />
            <Checkbox
              label="Replace the signing secret"
              description="The new one is shown after saving. Your receiver needs it from then on."
              {...getInputProps('newSecret', { type: 'checkbox' })}
            />
          </>
        ) : (
          <Radio.Group label="Start with" {...getInputProps('from')}>
            <Group mt={4}>
              <Radio value="NOW" label="New events" />
              <Radio value="BEGINNING" label="All that the ledger holds" />
            </Group>
          </Radio.Group>
        )}
      </Form>
    </SidePanel>
  );
}

function toValues(stream: SiemStream | undefined): Values {
  return {
    name: stream?.name ?? '',
    url: stream?.url ?? '',
    authHeader: { name: stream?.authHeaderName ?? '', value: '' },
    enabled: stream?.enabled ?? true,
    includeContent: stream?.includeContent ?? true,
    labels: stream?.labels ?? [],
    from: 'NOW',
    newSecret: false,
  };
}

function toRequest(values: Values, stream: SiemStream | undefined): object {
  const { authHeader, from, newSecret, ...settings } = values;
  const isUnchanged = authHeader.name === (stream?.authHeaderName ?? '') && authHeader.value === '';
  const isCleared = authHeader.name === '' && authHeader.value === '';
  return {
    ...settings,
    ...(stream ? { newSecret } : { from }),
    ...(!isUnchanged && { authHeader: isCleared ? null : authHeader }),
  };
}
