import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { createAgentSchema, type Agent } from '@signalbox/contracts';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { optionsByName } from '../../lib/options.ts';
import { change } from '../../lib/queries.ts';
import { useApiForm } from '../../lib/use-api-form.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useCan } from '../access/index.ts';
import { idFromName } from '../agents/index.ts';

interface AgentChoiceProps {
  agents: Agent[];
  chosen: Agent | undefined;
  onChoose: (id: string | undefined) => void;
}

export function AgentChoice({ agents, chosen, onChoose }: AgentChoiceProps): ReactNode {
  const canCreate = useCan('agents:manage');
  const [isCreating, { open, close }] = useDisclosure();

  return (
    <>
      <Group gap="xs">
        {agents.length > 0 && (
          <NativeSelect
            aria-label="Agent"
            flex={1}
            maw={320}
            data={[{ value: '', label: 'Choose…' }, ...optionsByName(agents)]}
            value={chosen?.id ?? ''}
            onChange={(event) => onChoose(event.currentTarget.value || undefined)}
          />
        )}
        {canCreate && (
          <Button
            size="sm"
            variant={agents.length > 0 ? 'default' : 'filled'}
            leftSection={<IconPlus size={15} />}
            onClick={open}
          >
            New agent
          </Button>
        )}
      </Group>
      {!canCreate && (
        <Notice tone="neutral">
          {agents.length === 0 && 'No agent runs elsewhere yet. '}
          Only an administrator can create an agent.
        </Notice>
      )}
      {chosen?.paused && (
        <Notice tone="waiting">{chosen.name} is paused, so its calls are blocked.</Notice>
      )}
      {isCreating && <NewAgentDialog onCreated={onChoose} onClose={close} />}
    </>
  );
}

interface NewAgentDialogProps {
  onCreated: (id: string) => void;
  onClose: () => void;
}

function NewAgentDialog({ onCreated, onClose }: NewAgentDialogProps): ReactNode {
  const form = useApiForm({
    initialValues: { name: '', id: '' },
    toRequest: ({ name, id }) => ({ name, id: id || idFromName(name), kind: 'EXTERNAL' }),
    schema: createAgentSchema,
    send: (body) => change<Agent>('resources', 'POST', '/agents', body),
    onDone: ({ id }) => {
      onCreated(id);
      onClose();
    },
  });
  const { getInputProps, values } = form.fields;

  return (
    <Dialog title="New agent that runs elsewhere" onClose={onClose}>
      <Form form={form} submitLabel="Create agent" onCancel={onClose}>
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <TextInput
          label="Id"
          placeholder={idFromName(values.name)}
          description="Names the agent in rules and in the API. It cannot be changed later."
          {...getInputProps('id')}
        />
      </Form>
    </Dialog>
  );
}
