import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor, Approval, EventData, Gate } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Ledger, Termination, type SessionWriter } from '../ledger/index.ts';
import {
  Bus,
  Clock,
  conflict,
  Database,
  demand,
  forbidden,
  LIST_CHANGES,
  Masker,
  References,
  Slot,
  SYSTEM_ACTOR,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { ApprovalQueue } from './approval-queue.ts';
import { mayDecide, toApproval, urgencyOf, type ApprovalRow } from './approval-rows.ts';

export interface ApprovalRequest {
  /** The call as the ledger has it, so with its secrets masked. */
  call: EventData<'tool.requested'>;
  toolDescription: string;
  gate: Gate;
  heldBecause: string;
}

export interface Decision {
  status: 'APPROVED' | 'REJECTED';
  reason?: string;
  note?: string;
}

type Closing = Omit<Decision, 'status'> & Pick<EventData<'approval.decided'>, 'status'>;

/** Lets the held action go on, or ends it, in the deciding transaction. */
type OnDecided = (ctx: TxCtx, session: SessionWriter, approval: ApprovalRow) => Promise<void>;

/** Raises and decides approvals. Every way to decide one goes through `decide`. */
@Injectable()
export class ApprovalsService {
  readonly onDecided = new Slot<OnDecided>('handler of decisions');

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly masker: Masker,
    private readonly queue: ApprovalQueue,
    references: References,
    termination: Termination,
  ) {
    termination.onTerminate(async (ctx, session) => {
      const closing = { status: 'CANCELLED', reason: 'The session was terminated.' } as const;
      await this.close(ctx, session, sql`session_id = ${session.state.id}`, closing);
    });
    references.declare('group', async (ctx, groupId) => {
      const waiting = await db.query<ApprovalRow>(
        ctx,
        sql`SELECT DISTINCT tool FROM approvals
             WHERE status = 'PENDING' AND gate->>'reviewerGroupId' = ${groupId}`,
      );
      return waiting.map(({ tool }) => `a pending approval for "${tool}"`);
    });
  }

  async request(ctx: TxCtx, session: SessionWriter, request: ApprovalRequest): Promise<void> {
    const { call, gate, heldBecause } = request;
    const { runId, actionId, tool } = call;
    const { id: sessionId, agentId, agentName, userId, userName } = session.state;
    const id = randomUUID();
    const requester: Actor =
      userId === null ? session.agent : { type: 'USER', id: userId, name: userName ?? '' };

    const event = session.append(SYSTEM_ACTOR, 'approval.requested', {
      runId,
      approvalId: id,
      actionId,
      tool,
      priority: gate.priority,
      heldBecause,
    });
    await this.db.query(
      ctx,
      sql`INSERT INTO approvals (
            id, status, session_id, seq, run_id, action_id, agent_id, agent_name, tool,
            tool_description, arguments, gate, urgency, held_because, requested_by, requested_at
          ) VALUES (
            ${id}, 'PENDING', ${sessionId}, ${event.seq}, ${runId}, ${actionId}, ${agentId},
            ${agentName}, ${tool}, ${request.toolDescription}, ${JSON.stringify(call.arguments)},
            ${JSON.stringify(gate)}, ${urgencyOf(gate.priority)}, ${heldBecause},
            ${JSON.stringify(requester)}, ${event.at}
          )`,
    );
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
  }

  decide(outer: Ctx, id: string, decision: Decision): Promise<Approval> {
    demand(outer, 'approvals:review');

    return this.db.transact(outer, async (ctx) => {
      const { sessionId, gate } = await this.queue.row(ctx, id);
      if (!mayDecide(ctx, gate))
        throw forbidden("Only members of the gate's reviewer group may decide this request.");

      const session = await this.ledger.lock(ctx, sessionId);
      const [decided] = await this.close(ctx, session, sql`id = ${id}`, decision);
      if (!decided) {
        const { status, decidedByName } = await this.queue.row(ctx, id);
        throw conflict(
          'ALREADY_DECIDED',
          `This request was already ${status.toLowerCase()} by ${decidedByName}.`,
        );
      }

      await this.onDecided.get()(ctx, session, decided);
      return toApproval(ctx, decided);
    });
  }

  /** The one statement that ends a request. Of several callers, one gets the row. */
  private async close(
    ctx: TxCtx,
    session: SessionWriter,
    which: Sql,
    closing: Closing,
  ): Promise<ApprovalRow[]> {
    const { actor } = ctx.principal;
    const { status } = closing;
    const reason = closing.reason ? this.masker.maskText(closing.reason) : null;
    const note = closing.note ? this.masker.maskText(closing.note) : null;

    const closed = await this.db.query<ApprovalRow>(
      ctx,
      sql`UPDATE approvals
             SET status = ${status}, reason = ${reason}, note = ${note},
                 decided_by = ${userIdOf(ctx)}, decided_by_name = ${actor.name},
                 decided_at = ${this.clock.now()}
           WHERE ${which} AND status = 'PENDING' RETURNING *`,
    );
    for (const { id: approvalId, runId, actionId, tool } of closed) {
      session.append(actor, 'approval.decided', {
        runId,
        approvalId,
        actionId,
        tool,
        status,
        reason,
        note,
      });
    }
    if (closed.length > 0) this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
    return closed;
  }
}
