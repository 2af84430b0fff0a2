import { TextInput } from '@mantine/core';
import { updateImportSchema, type Import, type ImportResult } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { path } from '../../lib/api.ts';
import { change } from '../../lib/queries.ts';
import { useApiForm } from '../../lib/use-api-form.ts';
import { Form } from '../../ui/form.tsx';
import { notify } from '../../ui/notify.ts';
import { Section } from '../../ui/section.tsx';
import { CredentialInputs } from './credential-inputs.tsx';

export function ConnectionForm({ imported }: { imported: Import }): ReactNode {
  const current = imported.baseUrl ?? '';
  const form = useApiForm({
    initialValues: { baseUrl: current, secrets: {} },
    toRequest: ({ baseUrl, secrets }) => ({
      baseUrl: baseUrl === current ? undefined : baseUrl.trim() || null,
      credentials: secrets,
    }),
    schema: updateImportSchema,
    send: (body) => change<ImportResult>('resources', 'PATCH', path`/imports/${imported.id}`, body),
    onDone: ({ baseUrl }) => {
      notify(`Saved ${imported.name}`);
      form.fields.setValues({ baseUrl: baseUrl ?? '', secrets: {} });
    },
  });
  const { fields } = form;

  return (
    <Section title="Connection">
      <Form
        form={form}
        submitLabel="Save"
        cancelLabel="Reset"
        onCancel={() => fields.setValues({ baseUrl: current, secrets: {} })}
      >
        <TextInput
          label="Base URL"
          description="For another server, credentials have to be entered again. Empty means the file’s own."
          {...fields.getInputProps('baseUrl')}
        />
        <CredentialInputs
          credentials={imported.credentials}
          values={fields.values.secrets}
          onChange={(secrets) => fields.setFieldValue('secrets', secrets)}
        />
      </Form>
    </Section>
  );
}
