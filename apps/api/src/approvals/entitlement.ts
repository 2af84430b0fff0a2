import { sharedLabels, type Vote } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { holdsSharedLabelsOf, withheld } from '../ledger/index.ts';
import { can, holdsAll, userIdOf, type Ctx } from '../platform/index.ts';
import type { ApprovalRow } from './approval-rows.ts';

/** The groups that may decide the request now. Null stands for anyone with `approvals:review`. */
export function decidingGroups({ gate, escalatedAt }: ApprovalRow): (string | null)[] {
  return escalatedAt ? [gate.reviewerGroupId, gate.escalationGroupId] : [gate.reviewerGroupId];
}

/** A private session's request is open to reviewers, or nobody but its user could decide it. */
export function labelsNeeded(ctx: Ctx, { labels }: ApprovalRow): string[] {
  return can(ctx, 'approvals:review') ? sharedLabels(labels) : labels;
}

/** Why the caller has no say in the request, or undefined if they have. Administrators are no exception. */
export function whyExcluded(ctx: Ctx, row: ApprovalRow): string | undefined {
  const userId = userIdOf(ctx);
  if (userId === null || !can(ctx, 'approvals:review'))
    return 'Deciding needs the permission approvals:review.';

  const isInGroup = decidingGroups(row).some(
    (id) => id === null || ctx.principal.groupIds.includes(id),
  );
  if (!isInGroup) return "Only members of the gate's reviewer group may decide this request.";

  const labels = labelsNeeded(ctx, row);
  if (!holdsAll(ctx, labels)) return withheld(ctx, labels).message;

  const isOwn = row.gate.excludeRequester && row.requestedBy.id === userId;
  return isOwn ? 'This gate does not let you decide your own request.' : undefined;
}

/** The approvals that count: those of the arguments as they are now. */
export function standingVotes({ votes, revision }: ApprovalRow): Vote[] {
  return votes.filter((vote) => vote.verdict === 'APPROVED' && vote.revision === revision);
}

export function hasVoted(ctx: Ctx, row: ApprovalRow): boolean {
  return standingVotes(row).some((vote) => vote.userId === userIdOf(ctx));
}

/** The same rules as a condition on `approvals`: the caller may approve it now. */
export function awaitsCaller(ctx: Ctx): Sql {
  const userId = userIdOf(ctx);
  if (userId === null || !can(ctx, 'approvals:review')) return sql`false`;
  return sql`
    (gate->>'reviewerGroupId' IS NULL OR ${isForGroups(ctx.principal.groupIds)})
    AND NOT ((gate->'excludeRequester')::boolean AND requested_by->>'id' = ${userId})
    AND ${holdsSharedLabelsOf(ctx, sql`session_id`)}
    AND NOT votes @> jsonb_build_array(
      jsonb_build_object('userId', ${userId}::text, 'revision', revision))`;
}

export function isForGroups(groupIds: readonly string[]): Sql {
  return sql`coalesce(
    gate->>'reviewerGroupId' = ANY(${groupIds})
    OR (escalated_at IS NOT NULL AND gate->>'escalationGroupId' = ANY(${groupIds})), false)`;
}
