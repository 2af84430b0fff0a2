import { NativeSelect, TextInput } from '@mantine/core';
import { reassignSchema, type Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { reassign } from '../api.ts';
import { titleOf } from '../looks.ts';
import { ANY_REVIEWER, useGroups } from '../use-groups.ts';

interface ReassignDialogProps {
  approval: Approval;
  onClose: () => void;
}

export function ReassignDialog({ approval, onClose }: ReassignDialogProps): ReactNode {
  const groups = useGroups().options;

  const form = useApiForm({
    initialValues: { reviewerGroupId: approval.gate.reviewerGroupId ?? '', note: '' },
    toRequest: ({ reviewerGroupId, note }) => ({
      reviewerGroupId: reviewerGroupId || null,
      note: note.trim() || undefined,
    }),
    schema: reassignSchema,
    send: (body) => reassign(approval.id, body),
    onDone: () => {
      notify(`Reassigned: ${titleOf(approval)}`);
      onClose();
    },
  });

  return (
    <Dialog title={`Reassign “${titleOf(approval)}”`} onClose={onClose}>
      <Form form={form} submitLabel="Reassign" onCancel={onClose}>
        <NativeSelect
          label="Reviewers"
          description="Only for this request. The gate keeps its own reviewers."
          data={[ANY_REVIEWER, ...groups]}
          data-autofocus
          {...form.fields.getInputProps('reviewerGroupId')}
        />
        <TextInput
          label="Note (optional)"
          description="Recorded in the session’s ledger, with your name."
          autoComplete="off"
          {...form.fields.getInputProps('note')}
        />
      </Form>
    </Dialog>
  );
}
