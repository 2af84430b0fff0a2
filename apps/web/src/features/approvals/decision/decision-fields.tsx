import { Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { Approval, FieldError, Reject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Verdict } from '../api.ts';
import { describeRejection, isWorkflowsOwn } from '../wording.ts';

export interface DecisionValues {
  reason: string;
  note: string;
}

export const NO_REMARKS: DecisionValues = { reason: '', note: '' };

export function toRemarks({ reason, note }: DecisionValues): Reject {
  return { reason: reason.trim() || undefined, note: note.trim() || undefined };
}

export function checkRemarks(verdict: Verdict, { reason }: DecisionValues): FieldError[] {
  if (verdict === 'approve' || reason.trim() !== '') return [];
  return [{ path: 'reason', message: 'Say why, so that whoever asked can do better' }];
}

interface DecisionFieldsProps {
  verdict: Verdict;
  approvals: readonly Approval[];
  fields: UseFormReturnType<DecisionValues>;
}

export function DecisionFields({ verdict, approvals, fields }: DecisionFieldsProps): ReactNode {
  const hasAgent = !approvals.every(isWorkflowsOwn);

  return (
    <>
      {verdict === 'reject' && (
        <Textarea
          label="Reason for rejecting"
          description={describeRejection(approvals)}
          autosize
          minRows={2}
          maxRows={5}
          data-autofocus
          {...fields.getInputProps('reason')}
        />
      )}
      <TextInput
        label="Note (optional)"
        description={hasAgent ? 'For the record. The agent does not see it.' : 'For the record.'}
        autoComplete="off"
        data-autofocus={verdict === 'approve' || undefined}
        {...fields.getInputProps('note')}
      />
    </>
  );
}
