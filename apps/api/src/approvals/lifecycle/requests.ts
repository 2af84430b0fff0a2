import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor, EventData, Gate, JsonObject } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Termination, type SessionWriter } from '../../ledger/index.ts';
import { Database, References, SECOND, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';
import type { ApprovalRow } from '../approval-rows.ts';
import { ApprovalStore } from './approval-store.ts';
import { Deadlines } from './deadlines.ts';
import { Transitions } from './transitions.ts';

export interface ApprovalRequest {
  /** The call as the ledger has it, so with its secrets masked. */
  call: EventData<'tool.requested'>;
  toolDescription: string;
  gate: Gate;
  heldBecause: string;
}

const TERMINATED = {
  status: 'CANCELLED',
  reason: 'The session was terminated.',
  note: null,
} as const;

/** Raises requests, and withdraws them when their session is terminated. */
@Injectable()
export class Requests {
  constructor(
    private readonly deadlines: Deadlines,
    private readonly store: ApprovalStore,
    private readonly transitions: Transitions,
    db: Database,
    references: References,
    termination: Termination,
  ) {
    termination.onTerminate(async (ctx, session) => {
      for (const row of await store.pendingIn(ctx, session.state.id)) {
        await transitions.end({ ctx, session, row }, ctx.principal.actor, TERMINATED);
      }
    });
    references.declare('group', async (ctx, groupId) => {
      const waiting = await db.query<ApprovalRow>(
        ctx,
        sql`SELECT DISTINCT tool FROM approvals WHERE status = 'PENDING'
               AND ${groupId} IN (gate->>'reviewerGroupId', gate->>'escalationGroupId')`,
      );
      return waiting.map(({ tool }) => `a pending approval for "${tool}"`);
    });
  }

  async raise(ctx: TxCtx, session: SessionWriter, request: ApprovalRequest): Promise<void> {
    const { call, gate, heldBecause, toolDescription } = request;
    const { runId, actionId, tool } = call;
    const { id: sessionId, agentId, agentName, userId, userName } = session.state;
    const id = randomUUID();
    const requestedBy: Actor =
      userId === null ? session.agent : { type: 'USER', id: userId, name: userName ?? '' };

    const { seq, at } = session.append(SYSTEM_ACTOR, 'approval.requested', {
      runId,
      approvalId: id,
      actionId,
      tool,
      priority: gate.priority,
      heldBecause,
    });
    const row = await this.store.insert(ctx, {
      id,
      sessionId,
      seq,
      runId,
      actionId,
      agentId,
      agentName,
      tool,
      toolDescription,
      arguments: call.arguments as JsonObject,
      gate,
      heldBecause,
      requestedBy,
      requestedAt: new Date(at),
      expiresAt: gate.timeoutSeconds
        ? new Date(Date.parse(at) + gate.timeoutSeconds * SECOND)
        : null,
    });

    await this.transitions.announce({ ctx, session, row }, 'approval.requested');
    await this.deadlines.scheduleNext({ ctx, session, row });
  }
}
