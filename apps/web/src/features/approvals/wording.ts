import { workflowIdOf, type Approval } from '@signalbox/contracts';
import { countApprovals } from './progress.ts';

type Asker = Pick<Approval, 'agentId'>;

/** A gate or a TOOL step asks, so there is no agent to hear of a rejection and carry on. */
export function isWorkflowsOwn({ agentId }: Asker): boolean {
  return workflowIdOf(agentId) !== null;
}

/** What a request holds, as a noun: a gate makes no call, and so has no arguments. */
export function contentName({ kind }: Pick<Approval, 'kind'>): 'data' | 'arguments' {
  return kind === 'STEP' ? 'data' : 'arguments';
}

/** Who asks, for a line of plain text. */
export function describeAsker(approval: Asker & Pick<Approval, 'agentName' | 'workflow'>): string {
  const { agentName, workflow } = approval;
  return workflow && !isWorkflowsOwn(approval) ? `${agentName} in ${workflow.name}` : agentName;
}

/** To follow the asker. An agent that runs elsewhere asks in its own name. */
export function onBehalfOf({ requestedBy }: Pick<Approval, 'requestedBy'>): string {
  return requestedBy.type === 'AGENT' ? '' : ` for ${requestedBy.name}`;
}

/** What becomes of the reason for rejecting these requests. */
export function describeRejection(
  approvals: readonly (Asker & Pick<Approval, 'agentName'>)[],
): string {
  const [first, ...others] = approvals;
  const isAlone = first !== undefined && others.length === 0;

  if (approvals.every(isWorkflowsOwn)) {
    return `${isAlone ? 'The' : 'Each'} run ends as rejected, with this reason.`;
  }
  if (approvals.some(isWorkflowsOwn)) {
    return 'An agent is told this, and carries on. A workflow that asked itself ends as rejected.';
  }
  return `${isAlone ? first.agentName : 'Each agent'} is told this, and carries on.`;
}

/**
 * A reviewer's output was approved, by vote or at the deadline, which cancels the held call.
 * A termination cancels it too, and then the output is not used.
 */
export function wasReplaced(approval: Approval): boolean {
  const { status, replacement, gate, expiresAt, decidedAt } = approval;
  if (status !== 'CANCELLED' || replacement === null) return false;

  const ranOut = expiresAt !== null && decidedAt !== null && decidedAt >= expiresAt;
  const hasQuorum = countApprovals(approval) >= gate.requiredApprovals;
  return hasQuorum || (ranOut && gate.timeoutAction === 'AUTO_APPROVE');
}

/** What followed from a decided request, unless it simply went ahead. */
export function describeConsequence(approval: Approval): string | null {
  const { kind, status } = approval;
  if (status === 'APPROVED') return null;

  const sentences = kind === 'STEP' ? [] : ['The tool did not run.'];
  // Whether a reviewer's output took its place is withheld too.
  if (approval.withheld && status === 'CANCELLED') return sentences.join(' ');
  if (wasReplaced(approval)) sentences.push('The workflow went on with a reviewer’s output.');
  else if (isWorkflowsOwn(approval)) sentences.push('The run ended here.');
  return sentences.join(' ');
}
