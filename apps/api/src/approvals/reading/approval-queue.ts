import { Injectable } from '@nestjs/common';
import type {
  Approval,
  ApprovalAuditFilter,
  ApprovalAuditQuery,
  ApprovalQuery,
  List,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  can,
  Database,
  listPage,
  notFound,
  when,
  type Conditions,
  type Ctx,
} from '../../platform/index.ts';
import { APPROVAL_COLUMNS, urgencyOf, type ApprovalRow } from '../approval-rows.ts';
import { toApproval } from '../caller-view.ts';
import { awaitsCaller, isForGroups } from '../entitlement.ts';

/** Finds approvals, as far as the caller may see them. Their arguments are always masked. */
@Injectable()
export class ApprovalQueue {
  constructor(private readonly db: Database) {}

  /** Pending requests by priority and then by age; any others by their decision, newest first. */
  list(ctx: Ctx, query: ApprovalQuery): Promise<List<Approval>> {
    if (query.status !== 'PENDING') return this.listDecided(ctx, query);
    return listPage(this.db, ctx, query, {
      select: APPROVAL_COLUMNS,
      from: sql`approvals`,
      where: [
        sql`status = 'PENDING'`,
        query.mine ? awaitsCaller(ctx) : undefined,
        ...filters(ctx, query),
      ],
      orderBy: ['urgency', 'position'],
      toItem: (row: ApprovalRow) => toApproval(ctx, row),
    });
  }

  listDecided(ctx: Ctx, query: ApprovalAuditQuery): Promise<List<Approval>> {
    return listPage(this.db, ctx, query, {
      select: APPROVAL_COLUMNS,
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
      sql`SELECT ${APPROVAL_COLUMNS} FROM approvals WHERE id = ${id} AND ${visibleTo(ctx)}`,
    );
    if (!row) throw notFound('approval', id);
    return row;
  }

  /** The last request that an action has raised. It checks no rights. */
  latestOf(ctx: Ctx, action: { id: string; sessionId: string }): Promise<ApprovalRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT ${APPROVAL_COLUMNS} FROM approvals
           WHERE session_id = ${action.sessionId} AND action_id = ${action.id}
           ORDER BY position DESC LIMIT 1`,
    );
  }

  /** Every request that a run, its steps or its members have raised, oldest first. It checks no rights. */
  ofRun(
    ctx: Ctx,
    run: { id: string; sessionId: string },
  ): Promise<Pick<ApprovalRow, 'id' | 'status'>[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, status FROM approvals
           WHERE session_id = ANY(sessions_below(${run.id}) || ${run.sessionId}::text)
             AND (session_id <> ${run.sessionId} OR ${run.id} IN (run_id::text, workflow->>'runId'))
           ORDER BY position`,
    );
  }
}

export function visibleTo(ctx: Ctx): Sql {
  const { actor } = ctx.principal;
  if (!can(ctx, 'approvals:read')) return sql`false`;
  return actor.type === 'AGENT' ? sql`agent_id = ${actor.id}` : sql`true`;
}

function filters(ctx: Ctx, filter: ApprovalAuditFilter): Conditions {
  return [
    visibleTo(ctx),
    when(filter.agentId, (id) => sql`agent_id = ${id}`),
    when(filter.workflowId, (id) => sql`workflow->>'id' = ${id}`),
    when(filter.sessionId, (id) => sql`session_id = ${id}`),
    when(filter.tool, (tool) => sql`tool = ${tool}`),
    when(filter.priority, (priority) => sql`urgency = ${urgencyOf(priority)}`),
    when(filter.groupId, (id) => isForGroups([id])),
    when(filter.requestedBy, (id) => sql`requested_by->>'id' = ${id}`),
    when(filter.escalated, (escalated) => sql`(escalated_at IS NOT NULL) = ${escalated}`),
  ];
}
