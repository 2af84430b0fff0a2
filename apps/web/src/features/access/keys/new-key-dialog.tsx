import { Button, Group, Radio, Select, Stack, TextInput } from '@mantine/core';
import { createApiKeySchema, type CreatedApiKey } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { change } from '../../../lib/queries.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useMe } from '../me.ts';

interface NewKeyDialogProps {
  users: Option[];
  agents: Option[];
  onClose: () => void;
}

export function NewKeyDialog({ users, agents, onClose }: NewKeyDialogProps): ReactNode {
  const me = useMe();
  const [created, setCreated] = useState<CreatedApiKey | null>(null);
  const form = useApiForm({
    initialValues: { name: '', owner: 'user', userId: me.id, agentId: null },
    toRequest: ({ name, owner, userId, agentId }) =>
      owner === 'user' ? { name, userId } : { name, agentId },
    schema: createApiKeySchema,
    send: (body) => change<CreatedApiKey>('resources', 'POST', '/api-keys', body),
    onDone: setCreated,
  });
  const { getInputProps, values } = form.fields;

  if (created) return <CreatedKey created={created} onClose={onClose} />;

  return (
    <Dialog title="New API key" onClose={onClose}>
      <Form form={form} submitLabel="Create key" onCancel={onClose}>
        <TextInput
          label="Name"
          placeholder="What will use it"
          data-autofocus
          {...getInputProps('name')}
        />
        <Radio.Group label="Acts as" {...getInputProps('owner')}>
          <Group mt={4}>
            <Radio value="user" label="A user" />
            <Radio value="agent" label="An agent" />
          </Group>
        </Radio.Group>
        {values.owner === 'user' ? (
          <Select
            key="user"
            label="User"
            description="The key can do whatever this user can."
            data={users}
            searchable
            {...getInputProps('userId')}
          />
        ) : (
          <Select
            key="agent"
            label="Agent"
            description="The key reaches only this agent’s sessions and approvals, and decides none."
            data={agents}
            searchable
            {...getInputProps('agentId')}
          />
        )}
      </Form>
    </Dialog>
  );
}

function CreatedKey({
  created,
  onClose,
}: {
  created: CreatedApiKey;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title={`Key for ${created.name}`} onClose={onClose}>
      <Stack>
        <Notice tone="waiting">Copy the key now. It is not shown again.</Notice>
        <CodeBlock label="key" text={created.key} />
        <Button size="sm" ml="auto" onClick={onClose}>
          Done
        </Button>
      </Stack>
    </Dialog>
  );
}
