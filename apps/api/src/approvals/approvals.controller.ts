import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import {
  approvalAuditQuerySchema,
  approvalContextSchema,
  approvalQuerySchema,
  approvalSchema,
  approvalWaitQuerySchema,
  approveSchema,
  listOf,
  rejectSchema,
  type Approval,
  type ApprovalAuditQuery,
  type ApprovalContext,
  type ApprovalQuery,
  type ApprovalWaitQuery,
  type Approve,
  type List,
  type Reject,
} from '@signalbox/contracts';
import {
  Context,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../platform/index.ts';
import { ApprovalQueue } from './approval-queue.ts';
import { ApprovalsService } from './approvals.service.ts';

@Controller('approvals')
export class ApprovalsController {
  constructor(
    private readonly approvals: ApprovalsService,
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
    return this.queue.get(connection, id, query.wait);
  }

  @Get(':id/context')
  @Endpoint({
    access: 'approvals:read',
    summary: 'Read the conversation and earlier decisions behind a request',
    returns: approvalContextSchema,
  })
  context(@Context() ctx: Ctx, @Uuid('approval') id: string): Promise<ApprovalContext> {
    return this.queue.context(ctx, id);
  }

  @Post(':id/approve')
  @Endpoint({ access: 'approvals:review', summary: 'Approve a request', returns: approvalSchema })
  approve(
    @Context() ctx: Ctx,
    @Uuid('approval') id: string,
    @Body({ schema: approveSchema }) { note }: Approve,
  ): Promise<Approval> {
    return this.approvals.decide(ctx, id, { status: 'APPROVED', note });
  }

  @Post([':id/reject', ':id/deny'])
  @Endpoint({ access: 'approvals:review', summary: 'Reject a request', returns: approvalSchema })
  reject(
    @Context() ctx: Ctx,
    @Uuid('approval') id: string,
    @Body({ schema: rejectSchema }) input: Reject,
  ): Promise<Approval> {
    return this.approvals.decide(ctx, id, { status: 'REJECTED', ...input });
  }
}
