import { addUrlSchema } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { useApiForm, type ApiForm } from '../../../lib/use-api-form.ts';
import { Form } from '../../../ui/form.tsx';
import { useMe } from '../../access/index.ts';
import { checkLoss } from '../labels/labels.ts';
import { DetailFields, NO_DETAILS, type DetailValues } from './detail-fields.tsx';
import { DropZone } from './drop-zone.tsx';
import type { Uploads } from './use-uploads.ts';

// The upload's own schema takes its labels as one text.
const fieldsSchema = addUrlSchema.pick({ collectionId: true, labels: true, description: true });

interface FilesFormProps {
  collectionId: string;
  onSend: Uploads['send'];
}

/** Files wait for the button, so that none is readable before its labels are set. */
export function FilesForm({ collectionId, onSend }: FilesFormProps): ReactNode {
  const held = useMe().labels;
  const form: ApiForm<DetailValues & { files: File[] }> = useApiForm({
    initialValues: { ...NO_DETAILS, files: [] as File[] },
    schema: fieldsSchema,
    toRequest: ({ labels, description }) => ({ collectionId, labels, description }),
    check: (values) => [
      ...(values.files.length === 0
        ? [{ path: 'files', message: 'Choose at least one file' }]
        : []),
      ...checkLoss(held, values),
    ],
    send: async (fields) => onSend(form.fields.getValues().files, fields),
    // The labels stay: forgetting them on the next batch would be the worse mistake.
    onDone: () => form.fields.setValues({ files: [], description: '' }),
  });
  const { fields } = form;
  const { files } = fields.values;

  return (
    <Form
      form={form}
      submitLabel={files.length > 0 ? `Upload ${plural(files.length, 'file')}` : 'Upload'}
    >
      <DropZone
        files={files}
        error={fields.errors.files}
        onChange={(chosen) => fields.setFieldValue('files', chosen)}
        onError={(message) => fields.setFieldError('files', message)}
      />
      <DetailFields fields={fields} />
    </Form>
  );
}
