import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { workflowIdOf, type Actor } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Termination, type SessionWriter } from '../../ledger/index.ts';
import { Database, References, SECOND, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';
import type { ApprovalRow } from '../approval-rows.ts';
import { ApprovalStore } from './approval-store.ts';
import { Deadlines } from './deadlines.ts';
import { Transitions } from './transitions.ts';

/** Its arguments are those in the ledger, so with their secrets masked. */
export interface ApprovalRequest extends Pick<
  ApprovalRow,
  'kind' | 'runId' | 'actionId' | 'tool' | 'toolDescription' | 'arguments' | 'gate' | 'heldBecause'
> {
  /** The agent or workflow that asks. */
  agent: Actor;
  parentRunId: string | null;
}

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
    // Not with the reason, which is for those who may read the session.
    termination.onTerminate((ctx, session) =>
      this.withdrawAll(ctx, session, 'The session was terminated.'),
    );

    const pendingWhere = async (ctx: TxCtx, condition: Sql): Promise<string[]> => {
      const waiting = await db.query<ApprovalRow>(
        ctx,
        sql`SELECT DISTINCT tool FROM approvals WHERE status = 'PENDING' AND ${condition}`,
      );
      return waiting.map(({ tool }) => `a pending approval for "${tool}"`);
    };
    references.declare('agent', (ctx, id) => pendingWhere(ctx, sql`agent_id = ${id}`));
    references.declare('group', (ctx, id) =>
      pendingWhere(ctx, sql`${id} IN (gate->>'reviewerGroupId', gate->>'escalationGroupId')`),
    );
  }

  /** Gives the request's id. */
  async raise(ctx: TxCtx, session: SessionWriter, request: ApprovalRequest): Promise<string> {
    const { agent, runId, actionId, tool, gate, heldBecause } = request;
    const id = randomUUID();

    const { seq, at } = session.append(SYSTEM_ACTOR, 'approval.requested', {
      runId,
      approvalId: id,
      actionId,
      tool,
      priority: gate.priority,
      heldBecause,
    });
    const row = await this.store.insert(ctx, {
      ...request,
      id,
      sessionId: session.state.id,
      seq,
      agentId: agent.id,
      agentName: agent.name,
      workflow: workflowOf(session.root, request.parentRunId ?? runId),
      requestedBy: requesterOf(session),
      requestedAt: new Date(at),
      expiresAt: gate.timeoutSeconds
        ? new Date(Date.parse(at) + gate.timeoutSeconds * SECOND)
        : null,
    });

    await this.transitions.announce({ ctx, session, row }, 'approval.requested');
    await this.deadlines.scheduleNext({ ctx, session, row });
    return id;
  }

  /** The caller closes what they held. */
  async withdrawAll(ctx: TxCtx, session: SessionWriter, reason: string): Promise<void> {
    for (const row of await this.store.pendingIn(ctx, session.state.id)) {
      await this.transitions.withdraw({ ctx, session, row }, reason);
    }
  }
}

function requesterOf({ state, agent }: SessionWriter): Actor {
  const { userId, userName, scheduleId } = state;
  if (userId !== null) return { type: 'USER', id: userId, name: userName ?? '' };
  return scheduleId === null ? agent : { type: 'SYSTEM', id: scheduleId, name: 'a schedule' };
}

function workflowOf({ state }: SessionWriter, runId: string | null): ApprovalRow['workflow'] {
  const id = workflowIdOf(state.agentId);
  return id === null || runId === null ? null : { id, name: state.agentName, runId };
}
