import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import { Database, notFound, type Ctx, type TxCtx } from '../../platform/index.ts';
import { APPROVAL_COLUMNS, urgencyOf, type ApprovalRow } from '../approval-rows.ts';

/** A request whose session this transaction has locked, so that nobody else can change it. */
export interface Held {
  ctx: TxCtx;
  session: SessionWriter;
  row: ApprovalRow;
}

export type NewApproval = Pick<
  ApprovalRow,
  | 'id'
  | 'kind'
  | 'sessionId'
  | 'seq'
  | 'runId'
  | 'actionId'
  | 'agentId'
  | 'agentName'
  | 'workflow'
  | 'tool'
  | 'toolDescription'
  | 'arguments'
  | 'gate'
  | 'heldBecause'
  | 'requestedBy'
  | 'requestedAt'
  | 'expiresAt'
>;

/** Writes approvals. It checks no rights. */
@Injectable()
export class ApprovalStore {
  constructor(
    private readonly db: Database,
    private readonly ledger: Ledger,
  ) {}

  insert(ctx: TxCtx, row: NewApproval): Promise<ApprovalRow> {
    return this.db.one(
      ctx,
      sql`INSERT INTO approvals (
            id, status, session_id, seq, run_id, action_id, agent_id, agent_name, tool,
            tool_description, arguments, gate, urgency, held_because, requested_by, requested_at,
            expires_at, kind, workflow
          ) VALUES (
            ${row.id}, 'PENDING', ${row.sessionId}, ${row.seq}, ${row.runId}, ${row.actionId},
            ${row.agentId}, ${row.agentName}, ${row.tool}, ${row.toolDescription},
            ${JSON.stringify(row.arguments)}, ${JSON.stringify(row.gate)},
            ${urgencyOf(row.gate.priority)}, ${row.heldBecause}, ${JSON.stringify(row.requestedBy)},
            ${row.requestedAt}, ${row.expiresAt}, ${row.kind},
            ${row.workflow && JSON.stringify(row.workflow)}
          ) RETURNING ${APPROVAL_COLUMNS}`,
    );
  }

  async hold(ctx: TxCtx, id: string): Promise<Held> {
    const [root, row] = await Promise.all([
      this.ledger.lockRootOf(ctx, sql`SELECT session_id FROM approvals WHERE id = ${id}`),
      this.db.first<ApprovalRow>(
        ctx,
        sql`SELECT ${APPROVAL_COLUMNS} FROM approvals WHERE id = ${id}`,
      ),
    ]);
    if (!root || !row) throw notFound('approval', id);
    return { ctx, session: await this.ledger.lock(ctx, row.sessionId), row };
  }

  pendingIn(ctx: Ctx, sessionId: string): Promise<ApprovalRow[]> {
    return this.db.query(
      ctx,
      sql`SELECT ${APPROVAL_COLUMNS} FROM approvals
           WHERE session_id = ${sessionId} AND status = 'PENDING' ORDER BY position`,
    );
  }

  /** The one statement that changes a request. It finds no row once the request has ended. */
  async save({ ctx, row }: Held): Promise<void> {
    await this.db.one(
      ctx,
      sql`UPDATE approvals
             SET status = ${row.status}, gate = ${JSON.stringify(row.gate)},
                 arguments = ${JSON.stringify(row.arguments)}, revision = ${row.revision},
                 proposed_arguments = ${row.proposedArguments && JSON.stringify(row.proposedArguments)},
                 replacement = ${row.replacement && JSON.stringify(row.replacement)},
                 sealed_replacement = ${row.sealedReplacement},
                 votes = ${JSON.stringify(row.votes)}, expires_at = ${row.expiresAt},
                 reminded = ${row.reminded}, escalated_at = ${row.escalatedAt},
                 decided_by = ${row.decidedBy}, decided_by_name = ${row.decidedByName},
                 decided_at = ${row.decidedAt}, reason = ${row.reason}, note = ${row.note}
           WHERE id = ${row.id} AND status = 'PENDING' RETURNING id`,
    );
  }
}
