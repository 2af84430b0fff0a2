import {
  PRIORITIES,
  type Actor,
  type Approval,
  type ApprovalStatus,
  type Gate,
  type JsonObject,
  type Priority,
} from '@signalbox/contracts';
import { can, userIdOf, type Ctx } from '../platform/index.ts';

export interface ApprovalRow {
  id: string;
  status: ApprovalStatus;
  sessionId: string;
  seq: number;
  runId: string | null;
  actionId: string;
  agentId: string;
  agentName: string;
  tool: string;
  toolDescription: string;
  arguments: JsonObject;
  gate: Gate;
  heldBecause: string;
  requestedBy: Actor;
  requestedAt: Date;
  decidedBy: string | null;
  decidedByName: string | null;
  decidedAt: Date | null;
  reason: string | null;
  note: string | null;
}

export function urgencyOf(priority: Priority): number {
  return PRIORITIES.toReversed().indexOf(priority);
}

/** Only a person decides, and only one of the gate's group if it has one, administrator or not. */
export function mayDecide(ctx: Ctx, { reviewerGroupId }: Gate): boolean {
  const isInGroup = reviewerGroupId === null || ctx.principal.groupIds.includes(reviewerGroupId);
  return userIdOf(ctx) !== null && can(ctx, 'approvals:review') && isInGroup;
}

export function toApproval(ctx: Ctx, row: ApprovalRow): Approval {
  return {
    id: row.id,
    status: row.status,
    sessionId: row.sessionId,
    runId: row.runId,
    actionId: row.actionId,
    agentId: row.agentId,
    agentName: row.agentName,
    tool: row.tool,
    toolDescription: row.toolDescription,
    arguments: row.arguments,
    gate: row.gate,
    priority: row.gate.priority,
    heldBecause: row.heldBecause,
    requestedBy: row.requestedBy,
    requestedAt: row.requestedAt.toISOString(),
    // A gate has no deadline, so a request waits until it is decided or its session is terminated.
    expiresAt: null,
    escalatedAt: null,
    decidedBy: row.decidedBy,
    decidedByName: row.decidedByName,
    decidedAt: row.decidedAt?.toISOString() ?? null,
    reason: row.reason,
    note: row.note,
    canDecide: row.status === 'PENDING' && mayDecide(ctx, row.gate),
  };
}
