import { TextInput } from '@mantine/core';
import { createWorkflowSchema, type Workflow } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { createWorkflow } from '../api.ts';

interface NewWorkflowDialogProps {
  onCreated: (workflow: Workflow) => void;
  onClose: () => void;
}

export function NewWorkflowDialog({ onCreated, onClose }: NewWorkflowDialogProps): ReactNode {
  const form = useApiForm({
    initialValues: { name: '', description: '' },
    schema: createWorkflowSchema,
    send: createWorkflow,
    onDone: onCreated,
  });
  const { getInputProps } = form.fields;

  return (
    <Dialog title="New workflow" onClose={onClose}>
      <Form form={form} submitLabel="Create workflow" onCancel={onClose}>
        <TextInput label="Name" autoComplete="off" data-autofocus {...getInputProps('name')} />
        <TextInput label="Description (optional)" {...getInputProps('description')} />
      </Form>
    </Dialog>
  );
}
