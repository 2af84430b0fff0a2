import { Checkbox, NativeSelect, NumberInput, TextInput } from '@mantine/core';
import {
  createSyncedSourceSchema,
  SOURCE_TYPES,
  type PullPolicy,
  type SyncedSource,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Option } from '../../../../lib/options.ts';
import { useResourceForm } from '../../../../lib/use-resource-form.ts';
import { Form } from '../../../../ui/form.tsx';
import { useCan, useMe } from '../../../access/index.ts';
import { LabelsField } from '../../labels/labels-field.tsx';
import { checkLoss } from '../../labels/labels.ts';
import { SOURCES_ROUTE } from '../api.ts';
import { TYPE_NAMES } from '../source-wording.ts';
import { OriginFields } from './origin-fields.tsx';
import { SignInFields } from './sign-in-fields.tsx';
import { isRemote, requestOf, valuesOf, type FieldsProps } from './source-values.ts';

const POLICIES: Option<PullPolicy>[] = [
  { value: 'IF_NOT_PRESENT', label: 'If nothing has been fetched yet' },
  { value: 'ALWAYS', label: 'Every time the server starts' },
  { value: 'NEVER', label: 'Never, only with “Sync now”' },
];

interface SourceFormProps {
  collectionId: string;
  source?: SyncedSource;
  onClose: () => void;
}

export function SourceForm({ collectionId, source, onClose }: SourceFormProps): ReactNode {
  const isAdministrator = useCan('access:manage');
  const harmless = [...useMe().labels, ...(source?.labels ?? [])];
  const form = useResourceForm({
    topic: 'knowledge',
    route: SOURCES_ROUTE,
    id: source?.id,
    initialValues: valuesOf(source),
    schema: createSyncedSourceSchema,
    toRequest: (values) => ({ collectionId, ...requestOf(values) }),
    check: (values) => checkLoss(harmless, values),
    onDone: onClose,
  });
  const { fields } = form;
  const types = SOURCE_TYPES.filter((type) => type !== 'FOLDER' || isAdministrator);

  return (
    <Form form={form} submitLabel={source ? 'Save' : 'Add source'} onCancel={onClose}>
      <TextInput label="Name" data-autofocus {...fields.getInputProps('name')} />
      <NativeSelect
        label="Type"
        data={types.map((value) => ({ value, label: TYPE_NAMES[value] }))}
        {...fields.getInputProps('origin.type')}
      />
      <OriginFields fields={fields} />
      {isAdministrator && isRemote(fields.values.origin) && (
        <SignInFields fields={fields} hasStored={Boolean(source?.headerNames.length)} />
      )}
      <TimingFields fields={fields} />
      <LabelsField
        fields={fields}
        harmless={harmless}
        subject="its files"
        description="A reader of its files needs all of these and the collection’s."
      />
      <TextInput
        label="Description"
        placeholder="Optional"
        {...fields.getInputProps('description')}
      />
      <Checkbox
        label="Index its files"
        description="Otherwise they are only listed, and no search finds them."
        {...fields.getInputProps('index', { type: 'checkbox' })}
      />
    </Form>
  );
}

function TimingFields({ fields }: FieldsProps): ReactNode {
  const { origin, pullPolicy } = fields.values;
  const hasPolicy = isRemote(origin);

  return (
    <>
      {hasPolicy && (
        <NativeSelect label="Pull policy" data={POLICIES} {...fields.getInputProps('pullPolicy')} />
      )}
      {(!hasPolicy || pullPolicy !== 'NEVER') && (
        <NumberInput
          label="Minutes between syncs"
          placeholder="No interval"
          allowDecimal={false}
          allowNegative={false}
          {...fields.getInputProps('syncIntervalMinutes')}
        />
      )}
    </>
  );
}
