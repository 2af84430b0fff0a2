import { NumberInput, Textarea, TextInput } from '@mantine/core';
import { createCollectionSchema, type Collection } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useApiForm, type ApiForm } from '../../../../lib/use-api-form.ts';
import { SidePanel } from '../../../../ui/dialog.tsx';
import { Form } from '../../../../ui/form.tsx';
import { Failure, Notice } from '../../../../ui/notice.tsx';
import { Section } from '../../../../ui/section.tsx';
import { useMe } from '../../../access/index.ts';
import { LabelsField } from '../../labels/labels-field.tsx';
import { checkLoss } from '../../labels/labels.ts';
import { createCollection, embeddingOptionsQuery, updateCollection } from '../api.ts';
import { ChunkFields } from './chunk-fields.tsx';
import {
  checkOverlap,
  editsOf,
  needsRebuild,
  toRequest,
  toValues,
  type CollectionValues,
} from './collection-values.ts';
import { ModelFields } from './model-fields.tsx';
import { RebuildButton } from './rebuild-button.tsx';

interface CollectionFormProps {
  /** Without one, the form creates it. */
  collection?: Collection;
  onSaved: (collection: Collection) => void;
  onClose: () => void;
}

export function CollectionForm({ collection, onSaved, onClose }: CollectionFormProps): ReactNode {
  const options = useQuery(embeddingOptionsQuery);
  const [initialValues] = useState(() => toValues(collection));
  const harmless = [...useMe().labels, ...initialValues.labels];

  const form: ApiForm<CollectionValues> = useApiForm({
    initialValues,
    schema: createCollectionSchema,
    toRequest: (values) => toRequest(values, options.data?.localModel),
    check: (values) => [...checkLoss(harmless, values), ...checkOverlap(values)],
    send: (request) =>
      collection
        ? updateCollection(collection.id, editsOf(request, initialValues, form.fields.getValues()))
        : createCollection(request),
    onDone: onSaved,
  });
  const { fields } = form;
  const willRebuild = collection !== undefined && needsRebuild(initialValues, fields.values);
  const saveLabel = willRebuild ? 'Save and rebuild' : 'Save';

  return (
    <SidePanel title={collection?.name ?? 'New collection'} onClose={onClose}>
      <Form
        form={form}
        submitLabel={collection ? saveLabel : 'Create collection'}
        onCancel={onClose}
      >
        <TextInput label="Name" data-autofocus {...fields.getInputProps('name')} />
        <Textarea label="Description" rows={2} {...fields.getInputProps('description')} />
        {!collection?.builtIn && (
          <LabelsField
            fields={fields}
            harmless={harmless}
            subject="its documents"
            description="A reader needs all of them, and a change holds at once."
          />
        )}
        <NumberInput
          label="Passages per search"
          description="How many an agent is given (top K). More than 10 mostly adds noise."
          allowDecimal={false}
          {...fields.getInputProps('topK')}
        />
        <Section title="Index" hint="A change of model or chunks rebuilds it in the background.">
          <Failure message={options.error?.message} />
          <ModelFields fields={fields} options={options.data} />
          <ChunkFields fields={fields} collection={collection} />
          {willRebuild ? (
            <Notice tone="active" announce="status">
              Every document is indexed again. Searches use the current settings until that is done.
            </Notice>
          ) : (
            collection?.rebuild === null && <RebuildButton id={collection.id} />
          )}
        </Section>
      </Form>
    </SidePanel>
  );
}
