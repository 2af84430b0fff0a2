import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { lookOfApproval } from '../looks.ts';
import { describeConsequence, wasReplaced } from '../wording.ts';

export function RequestOutcome({ approval }: { approval: Approval }): ReactNode {
  const { status, decidedBy, decidedByName, decidedAt, reason, note, replacement } = approval;
  if (status === 'PENDING') return null;

  const { label, tone } = lookOfApproval(approval);
  return (
    <>
      <Notice tone={tone} announce="status">
        <b>
          {status === 'APPROVED' && decidedBy === null
            ? 'Approved automatically at its deadline'
            : label}
          {decidedBy && decidedByName && ` by ${decidedByName}`}
        </b>{' '}
        {decidedAt && <TimeAgo time={decidedAt} />}. {describeConsequence(approval)}
        {reason && <div>Reason: {reason}</div>}
        {note && <div>Note: {note}</div>}
      </Notice>
      {replacement && wasReplaced(approval) && (
        <Section title="Output given by a reviewer">
          <JsonBlock label="replacement output" value={replacement.output} />
        </Section>
      )}
    </>
  );
}
