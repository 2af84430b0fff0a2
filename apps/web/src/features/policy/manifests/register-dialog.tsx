import { Button, FileButton, Text, Textarea } from '@mantine/core';
import { jsonObjectSchema, LIMITS, type JsonObject, type Manifest } from '@signalbox/contracts';
import { IconUpload } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { useRef, type ReactNode } from 'react';
import { ApiError } from '../../../lib/api.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import classes from '../policy.module.css';
import { readObject } from '../read-json.ts';
import { registerManifest } from './api.ts';

const MOST_ERRORS_SHOWN = 8;

export function RegisterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const forgetFile = useRef<() => void>(null);
  const form = useApiForm({
    initialValues: { text: '' },
    // The manifest's own schema would trim its texts, and so change its hash.
    schema: jsonObjectSchema,
    toRequest: ({ text }) => readObject(text).value ?? {},
    check: ({ text }) => {
      const message = text.trim() ? readObject(text).problem : 'Choose a file, or paste a manifest';
      return message ? [{ path: 'text', message }] : [];
    },
    send: register,
    onDone: ({ id }) => {
      onClose();
      void navigate({ to: '/manifests/$id', params: { id } });
    },
  });
  const { fields } = form;

  async function load(file: File | null): Promise<void> {
    if (file === null) return;
    // Otherwise the same file could not be chosen again once it is corrected.
    forgetFile.current?.();
    if (file.size > LIMITS.bodyBytes) {
      fields.setFieldError('text', `${file.name} is too large to be a manifest`);
      return;
    }
    await file.text().then(
      (text) => fields.setFieldValue('text', text),
      () => fields.setFieldError('text', `${file.name} could not be read`),
    );
  }

  return (
    <Dialog title="Register a manifest" onClose={onClose}>
      <Form form={form} submitLabel="Register" onCancel={onClose}>
        <Text>
          You review it next. An agent that has manifests is blocked until one of them is active. An
          agent that does not exist yet is created.
        </Text>
        <FileButton
          accept=".json,application/json"
          resetRef={forgetFile}
          onChange={(file) => void load(file)}
        >
          {(props) => (
            <Button
              variant="default"
              w="fit-content"
              leftSection={<IconUpload size={14} aria-hidden />}
              {...props}
            >
              Choose a file
            </Button>
          )}
        </FileButton>
        <Textarea
          label="Manifest as JSON"
          placeholder="Or paste it here"
          classNames={{ input: classes.code }}
          styles={{ error: { whiteSpace: 'pre-line' } }}
          spellCheck={false}
          rows={10}
          data-autofocus
          {...fields.getInputProps('text')}
        />
      </Form>
    </Dialog>
  );
}

/** Gathers the server's objections under the one text field, a line for each field of the document. */
async function register(document: JsonObject): Promise<Manifest> {
  try {
    return await registerManifest(document);
  } catch (error) {
    if (!(error instanceof ApiError) || !error.problem.errors?.length) throw error;

    const lines = error.problem.errors.map(({ path, message }) =>
      path ? `${path}: ${message}` : message,
    );
    const unshown = lines.splice(MOST_ERRORS_SHOWN).length;
    if (unshown > 0) lines.push(`And ${unshown} more`);
    throw new ApiError({ ...error.problem, errors: [{ path: 'text', message: lines.join('\n') }] });
  }
}
