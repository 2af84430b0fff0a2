import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { lookOfApproval } from '../looks.ts';
import { describeConsequence, wasReplaced } from '../wording.ts';

export function RequestOutcome({ approval }: { approval: Approval }): ReactNode {
  const { status, decidedAt, reason, note, replacement } = approval;
  if (status === 'PENDING') return null;

  const isReplaced = wasReplaced(approval);
  return (
    <>
      <Notice tone={lookOfApproval(approval).tone} announce="status">
        <b>{describeVerdict(approval)}</b> {decidedAt && <TimeAgo time={decidedAt} />}.{' '}
        {describeConsequence(approval)}
        {reason && !isReplaced && <div>Reason: {reason}</div>}
        {note && <div>Note: {note}</div>}
      </Notice>
      {replacement && isReplaced && (
        <Section title="Output given by a reviewer">
          <JsonBlock label="replacement output" value={replacement.output} />
        </Section>
      )}
    </>
  );
}

function describeVerdict(approval: Approval): string {
  const { status, decidedBy, decidedByName } = approval;
  const isReplaced = wasReplaced(approval);
  // Whoever decided last need not be the one who gave the output.
  const verdict = isReplaced ? 'Output approved' : lookOfApproval(approval).label;

  if (decidedBy && decidedByName) return `${verdict} by ${decidedByName}`;
  return isReplaced || status === 'APPROVED' ? `${verdict} automatically at its deadline` : verdict;
}
