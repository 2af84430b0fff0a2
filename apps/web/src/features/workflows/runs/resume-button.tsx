import { Button, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { resumeWorkflowSchema, type Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { useCan } from '../../access/index.ts';
import { approvalQuery, choicesOf } from '../../approvals/index.ts';
import { resumeRun } from '../api.ts';
import { readDraft } from '../values/value-draft.ts';
import { PayloadInput } from './payload-input.tsx';
import { checkPayload, toPayload } from './payload.ts';

interface ResumeProps {
  runId: string;
  stepName: string;
}

/** Shown to a reviewer who may decide on the request, if its gate allows edits. */
export function ResumeButton({
  approvalId,
  ...props
}: ResumeProps & { approvalId: string }): ReactNode {
  const canReview = useCan('approvals:review');
  const { data: approval } = useQuery({ ...approvalQuery(approvalId), enabled: canReview });
  const [isOpen, { open, close }] = useDisclosure();
  if (!approval || !choicesOf(approval).includes('edit')) return null;

  return (
    <>
      <Button variant="default" w="fit-content" onClick={open}>
        Resume with another output
      </Button>
      {isOpen && <ResumeDialog {...props} approval={approval} onClose={close} />}
    </>
  );
}

function ResumeDialog(props: ResumeProps & { approval: Approval; onClose: () => void }): ReactNode {
  const { runId, stepName, approval, onClose } = props;
  const { requiredApprovals } = approval.gate;
  const { format, text } = toPayload('');

  const form = useApiForm({
    initialValues: { format, output: text, note: '' },
    check: (values) =>
      values.output.trim() === ''
        ? [{ path: 'output', message: 'Enter the output to go on with' }]
        : checkPayload({ format: values.format, text: values.output }, 'output'),
    toRequest: (values) => ({
      output: readDraft({ format: values.format, text: values.output }),
      note: values.note.trim() || undefined,
      approvalId: approval.id,
    }),
    schema: resumeWorkflowSchema,
    send: (body) => resumeRun(runId, body),
    onDone: onClose,
  });
  const { values, errors, setValues, getInputProps } = form.fields;

  return (
    <Dialog title="Resume with another output" onClose={onClose}>
      <Form form={form} submitLabel="Approve and resume" onCancel={onClose}>
        <Text>
          What you enter becomes the output of “{stepName}”.
          {approval.kind === 'TOOL_CALL' && ` The call to ${approval.tool} is cancelled.`}
          {requiredApprovals > 1 && ` It takes ${requiredApprovals} approvals, yours among them.`}
        </Text>
        <PayloadInput
          label="Output"
          value={{ format: values.format, text: values.output }}
          error={errors.output}
          onChange={(typed) => setValues({ format: typed.format, output: typed.text })}
        />
        <TextInput label="Note (optional)" {...getInputProps('note')} />
      </Form>
    </Dialog>
  );
}
