import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { isWorkflowsOwn } from '../wording.ts';

// What each decision does, as the sentence that opens its dialog.

export function ApprovalEffect({
  approval,
  missing,
}: {
  approval: Approval;
  missing: number;
}): ReactNode {
  const { kind, tool, replacement } = approval;
  const when = describeWhen(missing);

  if (replacement) return `That happens ${when}. This was the original request:`;
  if (kind === 'STEP') return `The workflow will go on ${when} with this data.`;
  return (
    <>
      <code>{tool}</code> will run {when} with these arguments.
    </>
  );
}

export function RejectionEffect({ approval }: { approval: Approval }): ReactNode {
  if (approval.kind === 'STEP')
    return 'The run will end here, and no later step will get this data.';

  return (
    <>
      <code>{approval.tool}</code> will not run with these arguments
      {isWorkflowsOwn(approval) && ', and the workflow’s run will end'}.
    </>
  );
}

export function EditEffect({ approval }: { approval: Approval }): ReactNode {
  const { kind, tool, agentName, gate } = approval;
  // An edit voids every approval but its author's.
  const when = describeWhen(gate.requiredApprovals - 1);

  if (kind === 'STEP') return `The workflow will go on ${when} with these changes.`;
  return (
    <>
      <code>{tool}</code> will run {when} with these changes.
      {!isWorkflowsOwn(approval) && ` ${agentName} is told what really ran.`}
    </>
  );
}

function describeWhen(missingApprovals: number): string {
  if (missingApprovals < 1) return 'at once';
  const people = missingApprovals === 1 ? 'person approves' : 'people approve';
  return `when ${missingApprovals} more ${people} it`;
}
