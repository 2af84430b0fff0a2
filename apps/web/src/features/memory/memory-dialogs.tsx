import { Text, Textarea } from '@mantine/core';
import { newMemorySchema, type Memory } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../../lib/use-api-form.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { notify } from '../../ui/notify.ts';
import { addMemory, deleteMemory } from './api.ts';

interface DialogProps {
  onClose: () => void;
}

export function AddDialog({ onAdded, onClose }: DialogProps & { onAdded: () => void }): ReactNode {
  const form = useApiForm({
    initialValues: { content: '' },
    schema: newMemorySchema,
    send: addMemory,
    onDone: () => {
      notify('Added the memory');
      onAdded();
      onClose();
    },
  });

  return (
    <Dialog title="Add a memory" onClose={onClose}>
      <Form form={form} submitLabel="Add" onCancel={onClose}>
        <Textarea
          label="Fact"
          description="One thing that your agents should know about you."
          placeholder="I prefer answers in metric units"
          rows={3}
          data-autofocus
          {...form.fields.getInputProps('content')}
        />
      </Form>
    </Dialog>
  );
}

export function DeleteDialog({ memory, onClose }: DialogProps & { memory: Memory }): ReactNode {
  const form = useApiForm({
    initialValues: {},
    schema: z.object({}),
    send: () => deleteMemory(memory.id),
    onDone: () => {
      notify('Deleted the memory');
      onClose();
    },
  });

  return (
    <Dialog title="Delete this memory?" onClose={onClose}>
      <Form form={form} submitLabel="Delete" danger onCancel={onClose}>
        <Text fw={500} style={{ overflowWrap: 'anywhere' }}>
          “{memory.content}”
        </Text>
        <Text>Agents will no longer recall it. This cannot be undone.</Text>
      </Form>
    </Dialog>
  );
}
