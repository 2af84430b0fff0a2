import { Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { FieldError, Reject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Verdict } from '../api.ts';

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
  return [{ path: 'reason', message: 'Say why, so that the agent can do better' }];
}

interface DecisionFieldsProps {
  verdict: Verdict;
  /** Who hears the reason for a rejection. */
  agentName: string;
  fields: UseFormReturnType<DecisionValues>;
}

export function DecisionFields({ verdict, agentName, fields }: DecisionFieldsProps): ReactNode {
  return (
    <>
      {verdict === 'reject' && (
        <Textarea
          label="Reason for rejecting"
          description={`${agentName} is told this, and carries on.`}
          autosize
          minRows={2}
          data-autofocus
          {...fields.getInputProps('reason')}
        />
      )}
      <TextInput
        label="Note (optional)"
        description="For the record. The agent does not see it."
        autoComplete="off"
        data-autofocus={verdict === 'approve' || undefined}
        {...fields.getInputProps('note')}
      />
    </>
  );
}
