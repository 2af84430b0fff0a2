import { Button, FileButton, Group, Select, Text, Textarea, TextInput } from '@mantine/core';
import {
  importSessionSchema,
  isJsonObject,
  parseJson,
  type Json,
  type Session,
} from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { change } from '../../../lib/queries.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';

const NOT_A_CONVERSATION = {
  path: 'messages',
  message: 'Must be JSON: a list of messages, or an object with a "messages" list',
};

export function ImportDialog({
  agents,
  onClose,
}: {
  agents: Option[];
  onClose: () => void;
}): ReactNode {
  const navigate = useNavigate();
  // A file can run to megabytes, which would stall a text area.
  const [file, setFile] = useState<{ name: string; text: string } | null>(null);

  const form = useApiForm({
    initialValues: { agentId: null, model: '', messages: '' },
    toRequest: ({ agentId, model, messages }) => ({
      agentId,
      model: model.trim() || undefined,
      messages: readMessages(file?.text ?? messages),
    }),
    check: ({ messages }) => (readMessages(file?.text ?? messages) ? [] : [NOT_A_CONVERSATION]),
    schema: importSessionSchema,
    send: (body) => change<Session>('sessions', 'POST', '/sessions/import', body),
    onDone: ({ id }) => void navigate({ to: '/sessions/$id', params: { id } }),
  });
  const { getInputProps, clearFieldError } = form.fields;

  async function choose(chosen: File | null): Promise<void> {
    setFile(chosen && { name: chosen.name, text: await chosen.text() });
    clearFieldError('messages');
  }

  return (
    <Dialog title="Import a conversation" onClose={onClose}>
      <Form form={form} submitLabel="Import" onCancel={onClose}>
        <Text c="dimmed">A conversation in OpenAI’s chat format becomes a completed session.</Text>
        <Select label="Agent" data={agents} searchable {...getInputProps('agentId')} />
        <TextInput label="Model (optional)" {...getInputProps('model')} />
        <Textarea
          label="Messages"
          rows={6}
          placeholder='[{"role": "user", "content": "Hello"}]'
          {...getInputProps('messages')}
          {...(file && { value: `From ${file.name}`, readOnly: true })}
        />
        <Group gap="xs">
          <FileButton
            key={file?.name}
            accept=".json,application/json"
            onChange={(chosen) => void choose(chosen)}
          >
            {(props) => (
              <Button variant="default" {...props}>
                Choose a file
              </Button>
            )}
          </FileButton>
          {file && (
            <Button variant="subtle" onClick={() => void choose(null)}>
              Paste instead
            </Button>
          )}
        </Group>
      </Form>
    </Dialog>
  );
}

function readMessages(text: string): Json[] | null {
  try {
    const parsed = parseJson(text);
    const messages = isJsonObject(parsed) ? parsed.messages : parsed;
    return Array.isArray(messages) ? messages : null;
  } catch {
    return null;
  }
}
