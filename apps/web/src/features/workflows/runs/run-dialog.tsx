import {
  startWorkflowSchema,
  type FieldError,
  type Json,
  type Workflow,
} from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { MASK } from '../../approvals/index.ts';
import { startRun } from '../api.ts';
import { inputFieldsOf } from '../draft/references.ts';
import { toDraft } from '../draft/workflow-draft.ts';
import { readDraft } from '../values/value-draft.ts';
import { PayloadInput } from './payload-input.tsx';
import { checkPayload, toPayload } from './payload.ts';

interface RunDialogProps {
  workflow: Workflow;
  /** That of an earlier run, to start from. */
  input?: Json;
  onClose: () => void;
}

export function RunDialog({ workflow, input, onClose }: RunDialogProps): ReactNode {
  const navigate = useNavigate();
  const fieldNames = inputFieldsOf(toDraft(workflow).steps);
  const { format, text } = toPayload(input ?? blankInput(fieldNames));

  const form = useApiForm({
    initialValues: { format, input: text },
    check: (values) => [
      ...checkPayload({ format: values.format, text: values.input }, 'input'),
      ...(input === undefined ? [] : checkUnmasked(values.input)),
    ],
    toRequest: (values) => ({ input: readDraft({ format: values.format, text: values.input }) }),
    schema: startWorkflowSchema,
    send: (body) => startRun(workflow.id, body),
    onDone: ({ runId }) => void navigate({ to: '/workflows/runs/$runId', params: { runId } }),
  });
  const { values, errors, setValues } = form.fields;

  return (
    <Dialog title={`Run ${workflow.name}`} onClose={onClose}>
      <Form form={form} submitLabel="Start run" onCancel={onClose}>
        <PayloadInput
          label="Input"
          description={
            fieldNames.length > 0 ? `The steps read ${fieldNames.join(', ')}.` : undefined
          }
          value={{ format: values.format, text: values.input }}
          error={errors.input}
          onChange={(typed) => setValues({ format: typed.format, input: typed.text })}
        />
      </Form>
    </Dialog>
  );
}

function blankInput(fieldNames: string[]): Json {
  return fieldNames.length > 0 ? Object.fromEntries(fieldNames.map((name) => [name, ''])) : '';
}

/** An earlier run's input is read back masked, and the mask must not reach a tool as the secret. */
function checkUnmasked(text: string): FieldError[] {
  if (!text.includes(MASK)) return [];
  return [{ path: 'input', message: `Replace ${MASK} with the real value` }];
}
