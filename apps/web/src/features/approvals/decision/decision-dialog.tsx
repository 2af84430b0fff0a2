import { Text } from '@mantine/core';
import { rejectSchema, type Approval } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { approve, reject, type Verdict } from '../api.ts';
import { ArgumentFields } from '../detail/argument-fields.tsx';
import { EditDialog } from '../edit/edit-dialog.tsx';
import { titleOf } from '../looks.ts';
import { countApprovals } from '../progress.ts';
import { ReplacementNotice } from '../replacement-notice.tsx';
import { describeAnswer, type Choice } from './choices.ts';
import { checkRemarks, DecisionFields, NO_REMARKS, toRemarks } from './decision-fields.tsx';
import { ApprovalEffect, RejectionEffect } from './effects.tsx';

interface DecisionDialogProps {
  approval: Approval;
  choice: Choice;
  onClose: () => void;
  onDecided?: () => void;
}

/** Confirms a decision on one request, showing once more exactly what it is about. */
export function DecisionDialog(props: DecisionDialogProps): ReactNode {
  const { approval, choice, onClose, onDecided } = props;
  // Someone else's edit must not slip in under a decision that is already being made.
  const [seen] = useState(approval);

  function finish(answer: Approval): void {
    notify(describeAnswer(answer));
    onClose();
    onDecided?.();
  }

  if (choice === 'edit') return <EditDialog approval={seen} onClose={onClose} onDone={finish} />;

  return (
    <VerdictDialog
      seen={seen}
      latest={approval}
      verdict={choice}
      onClose={onClose}
      onDone={finish}
    />
  );
}

interface VerdictDialogProps {
  seen: Approval;
  latest: Approval;
  verdict: Verdict;
  onClose: () => void;
  onDone: (answer: Approval) => void;
}

function VerdictDialog({ seen, latest, verdict, onClose, onDone }: VerdictDialogProps): ReactNode {
  const { id, revision, gate } = seen;
  const rejects = verdict === 'reject';
  const verb = rejects ? 'Reject' : 'Approve';
  const missingApprovals = gate.requiredApprovals - countApprovals(latest) - 1;

  const form = useApiForm({
    initialValues: NO_REMARKS,
    toRequest: toRemarks,
    check: (values) => checkRemarks(verdict, values),
    schema: rejectSchema,
    send: (remarks) =>
      rejects ? reject(id, remarks) : approve(id, { note: remarks.note, revision }),
    onDone,
  });

  return (
    <Dialog title={`${verb} “${titleOf(seen)}”?`} onClose={onClose}>
      <Form
        form={form}
        submitLabel={verb}
        danger={rejects}
        onCancel={onClose}
        footer={<DecisionFields verdict={verdict} approvals={[seen]} fields={form.fields} />}
      >
        {latest.revision !== revision && (
          <Notice tone="waiting" announce="status">
            Someone has just edited the request. Cancel to see what changed.
          </Notice>
        )}
        {!rejects && <ReplacementNotice approval={seen} />}
        <Text>
          {rejects ? (
            <RejectionEffect approval={seen} />
          ) : (
            <ApprovalEffect approval={seen} missing={missingApprovals} />
          )}
        </Text>
        <ArgumentFields id={id} value={seen.arguments} />
      </Form>
    </Dialog>
  );
}
