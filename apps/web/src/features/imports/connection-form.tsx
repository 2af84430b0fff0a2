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
import { RootInput } from './project.tsx';

export function ConnectionForm({ imported }: { imported: Import }): ReactNode {
  const current = imported.baseUrl ?? '';
  const currentRoot = (imported.project ?? imported.suite)?.root ?? '';
  const form = useApiForm({
    initialValues: { baseUrl: current, root: currentRoot, secrets: {} },
    toRequest: ({ baseUrl, root, secrets }) => ({
      baseUrl: baseUrl === current ? undefined : baseUrl.trim() || null,
      root: root === currentRoot ? undefined : root.trim() || null,
      credentials: secrets,
    }),
    schema: updateImportSchema,
    send: (body) => change<ImportResult>('resources', 'PATCH', path`/imports/${imported.id}`, body),
    onDone: ({ baseUrl, project, suite }) => {
      notify(`Saved ${imported.name}`);
      form.fields.setValues({
        baseUrl: baseUrl ?? '',
        root: (project ?? suite)?.root ?? '',
        secrets: {},
      });
    },
  });
  const { fields } = form;

  return (
    <Section title="Connection">
      <Form
        form={form}
        submitLabel="Save"
        cancelLabel="Reset"
        onCancel={() => fields.setValues({ baseUrl: current, root: currentRoot, secrets: {} })}
      >
        {imported.project || imported.format === 'pickled' ? (
          <RootInput {...fields.getInputProps('root')} />
        ) : (
          <TextInput
            label="Base URL"
            description="For another server, credentials have to be entered again. Empty means the file’s own."
            {...fields.getInputProps('baseUrl')}
          />
        )}
        <CredentialInputs
          credentials={imported.credentials}
          values={fields.values.secrets}
          onChange={(secrets) => fields.setFieldValue('secrets', secrets)}
        />
      </Form>
    </Section>
  );
}
