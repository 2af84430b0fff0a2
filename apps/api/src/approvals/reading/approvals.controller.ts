import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import {
  analyticsQuerySchema,
  approvalAnalyticsSchema,
  approvalAuditFilterSchema,
  approvalAuditQuerySchema,
  approvalContextSchema,
  approvalQuerySchema,
  approvalSchema,
  approvalWaitQuerySchema,
  listOf,
  revealedArgumentsSchema,
  type AnalyticsQuery,
  type Approval,
  type ApprovalAnalytics,
  type ApprovalAuditFilter,
  type ApprovalAuditQuery,
  type ApprovalContext,
  type ApprovalQuery,
  type ApprovalWaitQuery,
  type List,
  type RevealedArguments,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import {
  Context,
  download,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Analytics } from './analytics.ts';
import { ApprovalDetail } from './approval-detail.ts';
import { ApprovalQueue } from './approval-queue.ts';
import { auditCsv } from './audit-csv.ts';

@Controller('approvals')
export class ApprovalsController {
  constructor(
    private readonly analytics: Analytics,
    private readonly detail: ApprovalDetail,
    private readonly queue: ApprovalQueue,
  ) {}

  @Get()
  @Endpoint({
    access: 'approvals:read',
    summary: 'List approvals; by default the pending ones',
    returns: listOf(approvalSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: approvalQuerySchema }) query: ApprovalQuery,
  ): Promise<List<Approval>> {
    return this.queue.list(ctx, query);
  }

  @Get('audit')
  @Endpoint({
    access: 'approvals:read',
    summary: 'List decided approvals, newest first',
    returns: listOf(approvalSchema),
  })
  listDecided(
    @Context() ctx: Ctx,
    @Query({ schema: approvalAuditQuerySchema }) query: ApprovalAuditQuery,
  ): Promise<List<Approval>> {
    return this.queue.listDecided(ctx, query);
  }

  @Get('audit/export')
  @Endpoint({
    access: 'approvals:read',
    summary: 'Export decided approvals as CSV',
    returns: 'text/csv',
  })
  exportDecided(
    @OpenConnection() connection: Connection,
    @Query({ schema: approvalAuditFilterSchema }) filter: ApprovalAuditFilter,
    @Res() reply: FastifyReply,
  ): void {
    download(reply, 'approvals.csv', 'text/csv', auditCsv(this.queue, connection, filter));
  }

  @Get('analytics')
  @Endpoint({
    access: 'approvals:read',
    summary: "Read the queue's depth, speed, outcomes and workload",
    returns: approvalAnalyticsSchema,
  })
  analyse(
    @Context() ctx: Ctx,
    @Query({ schema: analyticsQuerySchema }) query: AnalyticsQuery,
  ): Promise<ApprovalAnalytics> {
    return this.analytics.of(ctx, query);
  }

  @Get(':id')
  @Endpoint({
    access: 'approvals:read',
    summary: 'Read an approval, or wait for its decision',
    returns: approvalSchema,
  })
  get(
    @OpenConnection() connection: Connection,
    @Uuid('approval') id: string,
    @Query({ schema: approvalWaitQuerySchema }) query: ApprovalWaitQuery,
  ): Promise<Approval> {
    return this.detail.get(connection, id, query);
  }

  @Get(':id/context')
  @Endpoint({
    access: 'approvals:read',
    summary: 'Read the risks, conversation and history behind a request',
    returns: approvalContextSchema,
  })
  context(@Context() ctx: Ctx, @Uuid('approval') id: string): Promise<ApprovalContext> {
    return this.detail.context(ctx, id);
  }

  @Post(':id/reveal')
  @Endpoint({
    access: 'approvals:reveal',
    summary: "Read a request's arguments unmasked, which is audited",
    returns: revealedArgumentsSchema,
  })
  reveal(@Context() ctx: Ctx, @Uuid('approval') id: string): Promise<RevealedArguments> {
    return this.detail.reveal(ctx, id);
  }
}
