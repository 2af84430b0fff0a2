import type { Notice } from '../../notifications/index.ts';
import { truncate } from '../../platform/index.ts';
import { factsOf, withoutContent, type ApprovalFacts, type ApprovalRow } from '../approval-rows.ts';
import { standingVotes } from '../entitlement.ts';

const BUTTONS: Notice['buttons'] = [
  { id: 'approve', label: 'Approve', style: 'primary', needsAllFields: true },
  { id: 'reject', label: 'Reject', style: 'danger', needsAllFields: false },
];

const OPENINGS: Partial<Record<Notice['event'], string>> = {
  'approval.reminder': 'Still waiting',
  'approval.escalated': 'Escalated',
};

const ENDINGS = {
  APPROVED: 'Approved',
  REJECTED: 'Rejected',
  EXPIRED: 'Expired',
  CANCELLED: 'Cancelled',
};

const WITHHELD = 'The session used labelled passages, so the details are only in Signalbox.';

const AT_THE_DEADLINE = {
  ESCALATE: 'is escalated',
  AUTO_APPROVE: 'is approved automatically',
  AUTO_REJECT: 'expires',
};

/**
 * The request as it stands, in words. It holds only the masked arguments. Nobody knows who reads a
 * channel, so that of a labelled session holds none.
 */
export function noticeOf(event: Notice['event'], row: ApprovalRow): Notice {
  const isLabelled = row.labels.length > 0;
  const facts = isLabelled ? withoutContent(factsOf(row)) : factsOf(row);
  const { id, sessionId, status, gate, tool, replacement } = facts;
  const isPending = status === 'PENDING';
  const opening = isPending ? (OPENINGS[event] ?? 'Approval needed') : ENDINGS[status];
  const shown = Object.entries(facts.arguments);
  if (replacement) shown.push(['Output in place of the call', replacement.output]);

  return {
    event,
    subjectId: id,
    sessionId,
    knownTo: row.decidedBy ?? undefined,
    title: `${opening}: ${gate.name ?? tool}`,
    text: [
      requestOf(row),
      ...(isPending ? stateOf(row) : endingOf(facts)),
      ...(isLabelled ? [WITHHELD] : []),
    ].join(' '),
    // As JSON, a value shows where it ends and cannot pass for a line of ours.
    fields: shown.map(([label, value]) => ({
      label,
      value: JSON.stringify(value),
    })),
    path: `/approvals?id=${id}`,
    urgent: isPending && (gate.priority === 'HIGH' || gate.priority === 'CRITICAL'),
    buttons: isPending && !isLabelled ? BUTTONS : [],
    buttonValue: `${id} ${row.revision}`,
    data: facts,
  };
}

function requestOf({ kind, status, tool, agentName, requestedBy }: ApprovalRow): string {
  const verb = status === 'PENDING' ? 'wants' : 'asked';
  const deed = kind === 'STEP' ? `pass the gate "${tool}"` : `call ${tool}`;
  return `${agentName} ${verb} to ${deed} for ${requestedBy.name}.`;
}

function stateOf(row: ApprovalRow): string[] {
  const { gate, expiresAt, escalatedAt } = row;
  const sentences = [`Priority: ${gate.priority.toLowerCase()}.`];
  if (row.proposedArguments) sentences.push('A reviewer has edited the arguments.');
  if (row.replacement)
    sentences.push("A reviewer has given the step's output. Approving it cancels the call.");
  if (gate.requiredApprovals > 1)
    sentences.push(`It has ${standingVotes(row).length} of ${gate.requiredApprovals} approvals.`);
  if (expiresAt && gate.timeoutAction) {
    const happens = AT_THE_DEADLINE[escalatedAt ? 'AUTO_REJECT' : gate.timeoutAction];
    sentences.push(
      `Unanswered, it ${happens} at ${expiresAt.toISOString().slice(0, 19).replace('T', ' ')} UTC.`,
    );
  }
  return sentences;
}

function endingOf({ status, decidedBy, decidedByName, reason }: ApprovalFacts): string[] {
  const who = decidedBy === null ? [] : [`It was ${status.toLowerCase()} by ${decidedByName}.`];
  return reason === null ? who : [...who, truncate(reason, 500)];
}
