import {
  PRIORITIES,
  type Actor,
  type Approval,
  type ApprovalKind,
  type ApprovalStatus,
  type Gate,
  type JsonObject,
  type Priority,
  type Replacement,
  type Vote,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';

export interface ApprovalRow {
  id: string;
  kind: ApprovalKind;
  status: ApprovalStatus;
  sessionId: string;
  seq: number;
  runId: string | null;
  actionId: string;
  agentId: string;
  agentName: string;
  workflow: Approval['workflow'];
  tool: string;
  toolDescription: string;
  /** Masked. The action keeps the exact ones. */
  arguments: JsonObject;
  proposedArguments: JsonObject | null;
  replacement: Replacement | null;
  sealedReplacement: string | null;
  revision: number;
  votes: Vote[];
  gate: Gate;
  heldBecause: string;
  requestedBy: Actor;
  requestedAt: Date;
  expiresAt: Date | null;
  reminded: boolean;
  escalatedAt: Date | null;
  decidedBy: string | null;
  decidedByName: string | null;
  decidedAt: Date | null;
  reason: string | null;
  note: string | null;
  /** Its session's, as they are now. */
  labels: string[];
}

export const APPROVAL_COLUMNS = sql`*, session_labels(session_id) AS labels`;

/** An approval, apart from what the caller may do with it. */
export type ApprovalFacts = Omit<Approval, 'canDecide' | 'whyNot' | 'hasVoted'>;

export function urgencyOf(priority: Priority): number {
  return PRIORITIES.toReversed().indexOf(priority);
}

/** The fields that every event about an approval starts with. */
export function about({
  runId,
  id,
  actionId,
  tool,
}: ApprovalRow): Pick<ApprovalRow, 'runId' | 'actionId' | 'tool'> & { approvalId: string } {
  return { runId, approvalId: id, actionId, tool };
}

export function factsOf(row: ApprovalRow): ApprovalFacts {
  return {
    id: row.id,
    kind: row.kind,
    status: row.status,
    sessionId: row.sessionId,
    runId: row.runId,
    actionId: row.actionId,
    agentId: row.agentId,
    agentName: row.agentName,
    workflow: row.workflow,
    tool: row.tool,
    toolDescription: row.toolDescription,
    arguments: row.arguments,
    proposedArguments: row.proposedArguments,
    replacement: row.replacement,
    revision: row.revision,
    votes: row.votes,
    gate: row.gate,
    priority: row.gate.priority,
    heldBecause: row.heldBecause,
    requestedBy: row.requestedBy,
    requestedAt: row.requestedAt.toISOString(),
    expiresAt: row.expiresAt?.toISOString() ?? null,
    escalatedAt: row.escalatedAt?.toISOString() ?? null,
    decidedBy: row.decidedBy,
    decidedByName: row.decidedByName,
    decidedAt: row.decidedAt?.toISOString() ?? null,
    reason: row.reason,
    note: row.note,
    labels: row.labels,
    withheld: false,
  };
}

/** Without all that an agent or a reviewer wrote, for those who lack one of its labels. */
export function withoutContent(facts: ApprovalFacts): ApprovalFacts {
  return {
    ...facts,
    arguments: {},
    proposedArguments: null,
    replacement: null,
    votes: facts.votes.map((vote) => ({ ...vote, note: null })),
    reason: null,
    note: null,
    withheld: true,
  };
}
