import { Text } from '@mantine/core';
import { approveSchema, type Approval, type JsonObject } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { plural } from '../../../lib/format.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { approvalContextQuery, approve } from '../api.ts';
import { DecisionFields, NO_REMARKS, toRemarks } from '../decision/decision-fields.tsx';
import { EditEffect } from '../decision/effects.tsx';
import { titleOf } from '../looks.ts';
import { countApprovals } from '../progress.ts';
import { contentName } from '../wording.ts';
import { ArgumentsEditor } from './arguments-editor.tsx';

interface EditDialogProps {
  approval: Approval;
  onClose: () => void;
  onDone: (answer: Approval) => void;
}

/** Edit and approve, in two steps: change the arguments, then confirm the difference. */
export function EditDialog({ approval, onClose, onDone }: EditDialogProps): ReactNode {
  const context = useQuery(approvalContextQuery(approval.id));
  const [edited, setEdited] = useState(approval.arguments);
  const [isConfirming, setConfirming] = useState(false);

  function review(value: JsonObject): void {
    setEdited(value);
    setConfirming(true);
  }

  function renderStep(schema: JsonObject): ReactNode {
    const step = { approval, edited, schema };
    return isConfirming ? (
      <ConfirmStep {...step} onBack={() => setConfirming(false)} onDone={onDone} />
    ) : (
      <EditStep {...step} onCancel={onClose} onReview={review} />
    );
  }

  return (
    <Dialog title={`Edit and approve “${titleOf(approval)}”`} onClose={onClose}>
      <Loaded query={context}>{({ inputSchema }) => renderStep(inputSchema ?? {})}</Loaded>
    </Dialog>
  );
}

interface StepProps {
  approval: Approval;
  edited: JsonObject;
  schema: JsonObject;
}

type EditStepProps = StepProps & { onCancel: () => void; onReview: (value: JsonObject) => void };

function EditStep({ approval, edited, schema, onCancel, onReview }: EditStepProps): ReactNode {
  const [value, setValue] = useState<JsonObject | undefined>(edited);
  const [failure, setFailure] = useState<string | null>(null);

  function change(changed: JsonObject | undefined): void {
    setValue(changed);
    setFailure(null);
  }

  function submit(event?: SyntheticEvent): void {
    event?.preventDefault();
    event?.stopPropagation();
    if (value === undefined) setFailure('Correct the marked values first.');
    else if (findChanges(approval.arguments, value).length === 0) setFailure('Nothing is changed.');
    else onReview(value);
  }

  return (
    <Form
      form={{ submit, failure, isSending: false }}
      submitLabel="Review changes"
      onCancel={onCancel}
    >
      <ArgumentsEditor
        name={contentName(approval)}
        original={approval.arguments}
        initial={edited}
        schema={schema}
        onChange={change}
      />
    </Form>
  );
}

type ConfirmStepProps = StepProps & { onBack: () => void; onDone: (answer: Approval) => void };

function ConfirmStep({ approval, edited, schema, onBack, onDone }: ConfirmStepProps): ReactNode {
  const { id, revision, replacement } = approval;
  const voided = countApprovals(approval);

  const form = useApiForm({
    initialValues: NO_REMARKS,
    toRequest: (values) => ({ note: toRemarks(values).note, arguments: edited, revision }),
    schema: approveSchema,
    send: (body) => approve(id, body),
    onDone,
  });

  return (
    <Form
      form={form}
      submitLabel="Approve with changes"
      cancelLabel="Back"
      onCancel={onBack}
      footer={<DecisionFields verdict="approve" approvals={[approval]} fields={form.fields} />}
    >
      <Text ref={takeFocus} tabIndex={-1} style={{ outline: 'none' }}>
        <EditEffect approval={approval} />
      </Text>
      {replacement && (
        <Notice tone="waiting">Your edit discards the output that a reviewer gave.</Notice>
      )}
      <ValueDiff changes={findChanges(approval.arguments, edited, schema)} />
      {voided > 0 && (
        <Notice tone="waiting">Your edit voids {plural(voided, 'earlier approval')}.</Notice>
      )}
    </Form>
  );
}

/** The button that led here is gone, and the focus would be lost with it. */
function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
