import { TextInput } from '@mantine/core';
import { addUrlSchema } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import {
  optionalNumber,
  useApiForm,
  type ApiForm,
  type NumberValue,
} from '../../../lib/use-api-form.ts';
import { Form } from '../../../ui/form.tsx';
import { useMe } from '../../access/index.ts';
import { RefreshField } from '../documents/refresh-field.tsx';
import { checkLoss } from '../labels/labels.ts';
import { addUrl } from './api.ts';
import { DetailFields, NO_DETAILS, type DetailValues } from './detail-fields.tsx';
import type { Uploads } from './use-uploads.ts';

interface UrlValues extends DetailValues {
  url: string;
  refreshHours: NumberValue;
}

const EMPTY: UrlValues = { ...NO_DETAILS, url: '', refreshHours: '' };

interface UrlFormProps {
  collectionId: string;
  onAdded: Uploads['record'];
}

export function UrlForm({ collectionId, onAdded }: UrlFormProps): ReactNode {
  const held = useMe().labels;
  const form: ApiForm<UrlValues> = useApiForm({
    initialValues: EMPTY,
    schema: addUrlSchema,
    toRequest: ({ url, labels, description, refreshHours }) => ({
      collectionId,
      url,
      labels,
      description,
      refreshHours: optionalNumber(refreshHours),
    }),
    check: (values) => checkLoss(held, values),
    send: async (request) => onAdded(await addUrl(request), request.labels ?? []),
    onDone: () => form.fields.setValues({ url: '', description: '' }),
  });

  return (
    <Form form={form} submitLabel="Add page">
      <TextInput
        label="Address"
        type="url"
        placeholder="https://example.com/handbook"
        description="A public page or file. Navigation is left out, and robots.txt is obeyed."
        {...form.fields.getInputProps('url')}
      />
      <RefreshField {...form.fields.getInputProps('refreshHours')} />
      <DetailFields fields={form.fields} />
    </Form>
  );
}
