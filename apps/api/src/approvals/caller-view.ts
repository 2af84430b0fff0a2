import type { Approval } from '@signalbox/contracts';
import { holdsAll, type Ctx } from '../platform/index.ts';
import { factsOf, withoutContent, type ApprovalRow } from './approval-rows.ts';
import { hasVoted, labelsNeeded, whyExcluded } from './entitlement.ts';

export const ALREADY_VOTED = 'You have approved this already. It waits for somebody else.';

/** An approval, and what the caller may do with it. */
export function toApproval(ctx: Ctx, row: ApprovalRow): Approval {
  const isPending = row.status === 'PENDING';
  const voted = hasVoted(ctx, row);
  const whyNot = whyExcluded(ctx, row) ?? (voted ? ALREADY_VOTED : null);
  return {
    ...(holdsAll(ctx, labelsNeeded(ctx, row)) ? factsOf(row) : withoutContent(factsOf(row))),
    canDecide: isPending && whyNot === null,
    whyNot: isPending ? whyNot : null,
    hasVoted: voted,
  };
}
