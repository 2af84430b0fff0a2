import { NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { createAgentSchema, type Agent } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { optionsByName } from '../../../lib/options.ts';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Form } from '../../../ui/form.tsx';
import { groupsQuery } from '../../access/index.ts';
import { checkAgent, idFromName, toAgentRequest, toAgentValues } from './agent-values.ts';
import { HostedFields } from './hosted-fields.tsx';
import { OutsideFields } from './outside-fields.tsx';

const KINDS = [
  { value: 'HOSTED', label: 'In Signalbox' },
  { value: 'EXTERNAL', label: 'Elsewhere; Signalbox governs it' },
];

export function AgentForm({ agent }: { agent: Agent | undefined }): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const navigate = useNavigate();

  function leaveFor(id: string | undefined): void {
    void (id ? navigate({ to: '/agents/$id', params: { id } }) : navigate({ to: '/agents' }));
  }

  const form = useResourceForm({
    route: '/agents',
    id: agent?.id,
    initialValues: toAgentValues(agent),
    check: checkAgent,
    toRequest: toAgentRequest,
    schema: createAgentSchema,
    onDone: (saved: Agent) => leaveFor(saved.id),
  });
  const { getInputProps, values } = form.fields;

  return (
    <Form
      form={form}
      submitLabel={agent ? 'Save' : 'Create agent'}
      onCancel={() => leaveFor(agent?.id)}
      long
    >
      <Stack>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Name" {...getInputProps('name')} />
          <TextInput
            label="Id"
            placeholder={idFromName(values.name)}
            description="Names the agent in the API. It cannot be changed later."
            readOnly={agent !== undefined}
            {...getInputProps('id')}
          />
        </SimpleGrid>
        <TextInput label="Description" {...getInputProps('description')} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <NativeSelect
            label="Runs"
            data={KINDS}
            disabled={agent !== undefined}
            {...getInputProps('kind')}
          />
          <NativeSelect
            label="Owner"
            description="Members of this group can read all of the agent’s sessions."
            data={[{ value: '', label: 'No group' }, ...groups]}
            {...getInputProps('groupId')}
          />
        </SimpleGrid>
      </Stack>
      {values.kind === 'HOSTED' ? (
        <HostedFields fields={form.fields} />
      ) : (
        <OutsideFields fields={form.fields} />
      )}
    </Form>
  );
}
