import type { Approval } from '@signalbox/contracts';
import { formatDuration } from '../../lib/format.ts';

/** The approvals that count, which are those of the arguments as they are now. */
export function countApprovals({ votes, revision }: Pick<Approval, 'votes' | 'revision'>): number {
  return votes.filter((vote) => vote.verdict === 'APPROVED' && vote.revision === revision).length;
}

export function describeVotes(approval: Approval): string {
  return `${countApprovals(approval)} of ${approval.gate.requiredApprovals} approvals`;
}

/** What happens at the deadline, and how soon. */
export function describeDeadline(
  { gate, escalatedAt }: Pick<Approval, 'gate' | 'escalatedAt'>,
  msLeft: number,
): string {
  const seconds = Math.ceil(msLeft / 1000);
  const when = seconds > 0 ? `in ${formatDuration(seconds * 1000)}` : 'now';

  if (gate.timeoutAction === 'AUTO_APPROVE') return `Auto-approves ${when}`;
  if (gate.timeoutAction === 'ESCALATE' && escalatedAt === null) return `Escalates ${when}`;
  return `Expires ${when}`;
}
