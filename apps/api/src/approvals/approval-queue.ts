import { Injectable } from '@nestjs/common';
import type {
  Approval,
  ApprovalAuditQuery,
  ApprovalContext,
  ApprovalQuery,
  List,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { appendsTo, SessionScope, Transcript } from '../ledger/index.ts';
import {
  Bus,
  can,
  Database,
  listPage,
  notFound,
  SECOND,
  waitUntil,
  when,
  type Conditions,
  type Connection,
  type Ctx,
} from '../platform/index.ts';
import { toApproval, urgencyOf, type ApprovalRow } from './approval-rows.ts';

const EARLIER_DECISIONS_SHOWN = 5;

/** Reads approvals, as far as the caller may see them. */
@Injectable()
export class ApprovalQueue {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly sessions: SessionScope,
    private readonly transcript: Transcript,
  ) {}

  /** Pending requests by priority and then by age; any others by their decision, newest first. */
  list(ctx: Ctx, query: ApprovalQuery): Promise<List<Approval>> {
    if (query.status !== 'PENDING') return this.listDecided(ctx, query);
    return listPage(this.db, ctx, query, {
      from: sql`approvals`,
      where: [sql`status = 'PENDING'`, ...filters(ctx, query)],
      orderBy: ['urgency', 'position'],
      toItem: (row: ApprovalRow) => toApproval(ctx, row),
    });
  }

  listDecided(ctx: Ctx, query: ApprovalAuditQuery): Promise<List<Approval>> {
    return listPage(this.db, ctx, query, {
      from: sql`approvals`,
      where: [
        sql`status <> 'PENDING'`,
        when(query.status, (status) => sql`status = ${status}`),
        when(query.from, (from) => sql`decided_at >= ${from}`),
        when(query.to, (to) => sql`decided_at <= ${to}`),
        ...filters(ctx, query),
      ],
      orderBy: ['decided_at', 'position'],
      descending: true,
      toItem: (row: ApprovalRow) => toApproval(ctx, row),
    });
  }

  async row(ctx: Ctx, id: string): Promise<ApprovalRow> {
    const row = await this.db.first<ApprovalRow>(
      ctx,
      sql`SELECT * FROM approvals WHERE id = ${id} AND ${visibleTo(ctx)}`,
    );
    if (!row) throw notFound('approval', id);
    return row;
  }

  /** Holds the answer until the request is decided, for at most `waitSeconds`. */
  async get(connection: Connection, id: string, waitSeconds: number): Promise<Approval> {
    const row = await this.row(connection.ctx, id);
    if (row.status !== 'PENDING' || waitSeconds === 0) return toApproval(connection.ctx, row);

    await waitUntil(this.bus, {
      on: appendsTo(row.sessionId),
      until: async () => (await this.row(connection.ctx, id)).status !== 'PENDING',
      signal: connection.signal,
      timeoutMs: waitSeconds * SECOND,
    });
    const ctx = await connection.reauthenticate();
    return toApproval(ctx, await this.row(ctx, id));
  }

  async context(ctx: Ctx, id: string): Promise<ApprovalContext> {
    const { sessionId, seq, gate, tool } = await this.row(ctx, id);
    const mayRead = can(ctx, 'approvals:review') || (await this.sessions.find(ctx, sessionId));
    const decided = await this.db.query<ApprovalRow>(
      ctx,
      sql`SELECT * FROM approvals
           WHERE tool = ${tool} AND id <> ${id} AND status IN ('APPROVED', 'REJECTED') AND ${visibleTo(ctx)}
           ORDER BY decided_at DESC LIMIT ${EARLIER_DECISIONS_SHOWN}`,
    );
    return {
      conversation: mayRead
        ? await this.transcript.turnsBefore(ctx, sessionId, seq, gate.contextTurns)
        : [],
      earlierDecisions: decided.map((row) => toApproval(ctx, row)),
    };
  }

  /** Every request that a run has raised, oldest first. It checks no rights. */
  ofRun(
    ctx: Ctx,
    run: { id: string; sessionId: string },
  ): Promise<Pick<ApprovalRow, 'id' | 'status'>[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, status FROM approvals
           WHERE session_id = ${run.sessionId} AND run_id = ${run.id} ORDER BY position`,
    );
  }
}

function visibleTo(ctx: Ctx): Sql {
  const { actor } = ctx.principal;
  if (!can(ctx, 'approvals:read')) return sql`false`;
  return actor.type === 'AGENT' ? sql`agent_id = ${actor.id}` : sql`true`;
}

function filters(ctx: Ctx, query: ApprovalAuditQuery): Conditions {
  return [
    visibleTo(ctx),
    when(query.agentId, (id) => sql`agent_id = ${id}`),
    when(query.sessionId, (id) => sql`session_id = ${id}`),
    when(query.tool, (tool) => sql`tool = ${tool}`),
    when(query.priority, (priority) => sql`urgency = ${urgencyOf(priority)}`),
  ];
}
