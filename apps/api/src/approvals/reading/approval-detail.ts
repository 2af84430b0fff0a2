import { Injectable } from '@nestjs/common';
import type {
  Approval,
  ApprovalContext,
  ApprovalWaitQuery,
  JsonObject,
  RevealedArguments,
  Risk,
  Session,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { appendsTo, SessionScope, Transcript, withheld } from '../../ledger/index.ts';
import { DeliveryLog, REFRESH } from '../../notifications/index.ts';
import {
  Audit,
  Bus,
  can,
  Database,
  demand,
  holdsAll,
  MASK,
  Masker,
  SECOND,
  waitUntil,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { APPROVAL_COLUMNS, type ApprovalRow } from '../approval-rows.ts';
import { toApproval } from '../caller-view.ts';
import { labelsNeeded } from '../entitlement.ts';
import { HeldActions } from '../held-actions.ts';
import { ApprovalQueue, visibleTo } from './approval-queue.ts';

const EARLIER_DECISIONS_SHOWN = 5;
const DELIVERIES_SHOWN = 50;

/** All that a reviewer can learn about one request. */
@Injectable()
export class ApprovalDetail {
  constructor(
    private readonly db: Database,
    private readonly actions: HeldActions,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly deliveries: DeliveryLog,
    private readonly masker: Masker,
    private readonly queue: ApprovalQueue,
    private readonly sessions: SessionScope,
    private readonly transcript: Transcript,
  ) {}

  /** Holds the answer until the request is decided, for at most `wait` seconds. */
  async get(
    connection: Connection,
    id: string,
    { wait, masked }: ApprovalWaitQuery,
  ): Promise<Approval> {
    let { ctx } = connection;
    let row = await this.queue.row(ctx, id);

    if (row.status === 'PENDING' && wait > 0) {
      await waitUntil(this.bus, {
        on: appendsTo(row.sessionId),
        until: async () => (await this.queue.row(connection.ctx, id)).status !== 'PENDING',
        signal: connection.signal,
        timeoutMs: wait * SECOND,
      });
      ctx = await connection.reauthenticate();
      row = await this.queue.row(ctx, id);
    }

    const approval = toApproval(ctx, row);
    const reveals = !masked && can(ctx, 'approvals:reveal') && hasMask(approval);
    return { ...approval, ...(reveals && (await this.reveal(ctx, id))) };
  }

  /** The arguments without their masks, but for Signalbox's own credentials. */
  reveal(outer: Ctx, id: string): Promise<RevealedArguments> {
    demand(outer, 'approvals:reveal');

    return this.db.transact(outer, async (ctx) => {
      const row = await this.queue.row(ctx, id);
      const labels = labelsNeeded(ctx, row);
      if (!holdsAll(ctx, labels)) throw withheld(ctx, labels);
      const { actionId, sessionId, tool } = row;
      const exact = await this.actions.of(row).exactArguments(ctx, actionId);
      this.audit.record(ctx, 'approval.revealed', { id, name: tool }, { sessionId });
      return { arguments: this.masker.scrub(exact) as JsonObject };
    });
  }

  async context(ctx: Ctx, id: string): Promise<ApprovalContext> {
    const row = await this.queue.row(ctx, id);
    const { sessionId, seq, gate, kind, tool } = row;
    const maySee = can(ctx, 'approvals:review') || (await this.sessions.find(ctx, sessionId));
    const mayRead = maySee && holdsAll(ctx, row.labels);
    const session = mayRead ? await this.transcript.summary(ctx, sessionId) : undefined;
    const action = await this.actions.of(row).describe(ctx, row.actionId);
    const { content: deliveries } = await this.deliveries.list(ctx, {
      subjectId: id,
      size: DELIVERIES_SHOWN,
    });
    const decided = await this.db.query<ApprovalRow>(
      ctx,
      sql`SELECT ${APPROVAL_COLUMNS} FROM approvals
           WHERE tool = ${tool} AND id <> ${id} AND status IN ('APPROVED', 'REJECTED', 'EXPIRED')
             AND kind = ${kind} AND (kind = 'TOOL_CALL' OR agent_id = ${row.agentId})
             AND ${visibleTo(ctx)}
           ORDER BY decided_at DESC LIMIT ${EARLIER_DECISIONS_SHOWN}`,
    );

    return {
      ...action,
      risks: [...action.risks, ...risksOf(row, decided, session)],
      // An error can name a server, which is for administrators to see.
      deliveries: deliveries
        .filter(({ event }) => event !== REFRESH)
        .map(({ error: _error, ...delivery }) => delivery),
      conversation: mayRead
        ? await this.transcript.turnsBefore(ctx, sessionId, seq, gate.contextTurns)
        : [],
      earlierDecisions: decided.map((each) => toApproval(ctx, each)),
    };
  }
}

function hasMask(row: Pick<Approval, 'arguments'>): boolean {
  return JSON.stringify(row.arguments).includes(MASK);
}

function risksOf(row: ApprovalRow, earlier: ApprovalRow[], session: Session | undefined): Risk[] {
  const risks: Risk[] = [];
  if (
    earlier.some(
      ({ sessionId, status, seq }) =>
        sessionId === row.sessionId && seq < row.seq && status === 'REJECTED',
    )
  ) {
    risks.push({
      level: 'DANGER',
      text: 'A call of this tool was already rejected in this session.',
    });
  }
  if (row.status === 'PENDING' && row.gate.timeoutAction === 'AUTO_APPROVE') {
    risks.push({ level: 'WARNING', text: 'If nobody decides, it is approved automatically.' });
  }
  if (hasMask(row))
    risks.push({ level: 'WARNING', text: 'Some arguments are sensitive, and masked.' });
  if (session?.toolErrors)
    risks.push({
      level: 'WARNING',
      text: `Tool calls that failed in this session: ${session.toolErrors}.`,
    });
  if (session?.costUsd)
    risks.push({
      level: 'INFO',
      text: `The session has cost $${Number(session.costUsd.toPrecision(3))} so far.`,
    });
  return risks;
}
