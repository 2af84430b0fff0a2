import { Text, Textarea } from '@mantine/core';
import { updateDocumentSchema, type KnowledgeDocument } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { useMe } from '../../access/index.ts';
import { LabelsField } from '../labels/labels-field.tsx';
import { checkLoss } from '../labels/labels.ts';
import { RefreshField, toRefreshHours } from './refresh-field.tsx';

interface DocumentFormProps {
  document: KnowledgeDocument;
  onClose: () => void;
}

export function DocumentForm({ document, onClose }: DocumentFormProps): ReactNode {
  const held = useMe().labels;
  const form = useResourceForm({
    topic: 'knowledge',
    route: '/knowledge',
    id: document.id,
    initialValues: {
      labels: document.labels,
      acceptsLoss: false,
      description: document.description,
      refreshHours: document.refreshHours ?? '',
    },
    schema: updateDocumentSchema,
    toRequest: ({ labels, description, refreshHours }) => ({
      labels,
      description,
      refreshHours: toRefreshHours(refreshHours),
    }),
    check: (values) => checkLoss(held, values),
    onDone: onClose,
  });

  return (
    <Dialog title={document.name} onClose={onClose}>
      <Form form={form} submitLabel="Save" onCancel={onClose}>
        <Textarea
          label="Description"
          description="Agents see it beside each of the document’s passages."
          rows={2}
          data-autofocus
          {...form.fields.getInputProps('description')}
        />
        {document.sourceName === null ? (
          <LabelsField
            fields={form.fields}
            harmless={held}
            subject="this document"
            description="A reader needs all of these and the collection’s. A change holds at once."
          />
        ) : (
          <Text c="dimmed">
            Its content and its labels follow the source “{document.sourceName}”.
          </Text>
        )}
        {document.url !== null && <RefreshField {...form.fields.getInputProps('refreshHours')} />}
      </Form>
    </Dialog>
  );
}
