import { Autocomplete, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import {
  useTemplateSchema,
  type Agent,
  type AgentTemplate,
  type Provider,
} from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { path } from '../../lib/api.ts';
import { optionsByName } from '../../lib/options.ts';
import { change } from '../../lib/queries.ts';
import { optionalText, useApiForm } from '../../lib/use-api-form.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { providerModelsQuery } from '../models/index.ts';

interface TemplateDialogProps {
  template: AgentTemplate;
  agents: Agent[];
  providers: Provider[];
  onClose: () => void;
}

/** It starts with the model of the newest agent, so that nothing has to be filled in. */
export function TemplateDialog({
  template,
  agents,
  providers,
  onClose,
}: TemplateDialogProps): ReactNode {
  const navigate = useNavigate();
  const newest = agents
    .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt))
    .find(({ model }) => model);
  const form = useApiForm({
    initialValues: {
      providerId: newest?.providerId ?? providers[0]?.id ?? '',
      model: newest?.model ?? '',
      credential: '',
    },
    toRequest: (values) => ({
      ...values,
      providerId: values.providerId || null,
      credential: optionalText(values.credential),
    }),
    schema: useTemplateSchema,
    send: (body) =>
      change<Agent>('resources', 'POST', path`/agent-templates/${template.id}/agents`, body),
    onDone: ({ id }) => void navigate({ to: '/agents/$id', params: { id } }),
  });
  const { getInputProps, values } = form.fields;
  const { data: listed } = useQuery(providerModelsQuery(values.providerId || null));

  return (
    <Dialog title={template.name} onClose={onClose}>
      <Form form={form} submitLabel="Add agent" onCancel={onClose}>
        <Text c="dimmed">
          {template.description} Its tools send their queries to {template.service}.
        </Text>
        {providers.length === 0 && (
          <Notice
            tone="active"
            action={
              <TextLink to="/providers" search={{ edit: 'new' }}>
                Connect one
              </TextLink>
            }
          >
            An agent needs a model provider, and there is none yet.
          </Notice>
        )}
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <NativeSelect
            label="Provider"
            data={optionsByName(providers)}
            {...getInputProps('providerId')}
          />
          <Autocomplete
            label="Model"
            data={[...new Set(listed?.models)]}
            limit={100}
            {...getInputProps('model')}
          />
        </SimpleGrid>
        <TextInput
          type="password"
          autoComplete="new-password"
          label={`${template.service} API key`}
          description="The tools do not run without it. You can supply it later, under Tools and Imports."
          {...getInputProps('credential')}
        />
      </Form>
    </Dialog>
  );
}
