import { Text, Textarea, TextInput } from '@mantine/core';
import { rejectSchema, type Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { decide, type Verdict } from '../api.ts';
import { ArgumentFields } from '../detail/arguments-section.tsx';
import { STATUS_LOOKS, titleOf } from '../looks.ts';

const REASON_MISSING = { path: 'reason', message: 'Say why, so that the agent can do better' };

interface DecisionDialogProps {
  approval: Approval;
  verdict: Verdict;
  onClose: () => void;
  onDecided?: () => void;
}

/** Confirms a decision on one request, showing once more exactly what it is about. */
export function DecisionDialog({
  approval,
  verdict,
  onClose,
  onDecided,
}: DecisionDialogProps): ReactNode {
  const rejects = verdict === 'reject';
  const verb = rejects ? 'Reject' : 'Approve';

  const form = useApiForm({
    initialValues: { reason: '', note: '' },
    toRequest: ({ reason, note }) => ({
      reason: reason || undefined,
      note: note.trim() || undefined,
    }),
    check: ({ reason }) => (rejects && reason.trim() === '' ? [REASON_MISSING] : []),
    schema: rejectSchema,
    send: (body) => decide(approval.id, verdict, body),
    onDone: (decided) => {
      notify(`${STATUS_LOOKS[decided.status].label}: ${titleOf(decided)}`);
      onClose();
      onDecided?.();
    },
  });

  return (
    <Dialog title={`${verb} “${titleOf(approval)}”?`} onClose={onClose}>
      <Form form={form} submitLabel={verb} danger={rejects} onCancel={onClose}>
        <Text>
          <code>{approval.tool}</code> {rejects ? 'will not run' : 'will run at once'} with these
          arguments.
        </Text>
        <ArgumentFields value={approval.arguments} />
        {rejects && (
          <Textarea
            label="Reason for rejecting"
            description={`${approval.agentName} is told this, and carries on.`}
            autosize
            minRows={2}
            data-autofocus
            {...form.fields.getInputProps('reason')}
          />
        )}
        <TextInput
          label="Note (optional)"
          description="For the record. The agent does not see it."
          autoComplete="off"
          data-autofocus={!rejects || undefined}
          {...form.fields.getInputProps('note')}
        />
      </Form>
    </Dialog>
  );
}
