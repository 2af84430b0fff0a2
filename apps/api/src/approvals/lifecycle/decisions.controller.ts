import { Body, Controller, Post } from '@nestjs/common';
import {
  approvalSchema,
  approveSchema,
  bulkDecisionSchema,
  bulkResultSchema,
  reassignSchema,
  rejectSchema,
  type Approval,
  type Approve,
  type BulkDecision,
  type BulkResult,
  type Reassign,
  type Reject,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { Decisions } from './decisions.ts';

@Controller('approvals')
export class DecisionsController {
  constructor(private readonly decisions: Decisions) {}

  @Post(':id/approve')
  @Endpoint({
    access: 'approvals:review',
    summary: 'Approve a request, as it is or with other arguments',
    returns: approvalSchema,
  })
  approve(
    @Context() ctx: Ctx,
    @Uuid('approval') id: string,
    @Body({ schema: approveSchema }) input: Approve,
  ): Promise<Approval> {
    const { note, revision, arguments: edited } = input;
    return this.decisions.decide(ctx, id, {
      status: 'APPROVED',
      note,
      revision,
      arguments: edited,
    });
  }

  @Post([':id/reject', ':id/deny'])
  @Endpoint({ access: 'approvals:review', summary: 'Reject a request', returns: approvalSchema })
  reject(
    @Context() ctx: Ctx,
    @Uuid('approval') id: string,
    @Body({ schema: rejectSchema }) input: Reject,
  ): Promise<Approval> {
    return this.decisions.decide(ctx, id, { status: 'REJECTED', ...input });
  }

  @Post('bulk')
  @Endpoint({
    access: 'approvals:review',
    summary: 'Decide several requests, with a report on each',
    returns: bulkResultSchema,
  })
  decideMany(
    @Context() ctx: Ctx,
    @Body({ schema: bulkDecisionSchema }) input: BulkDecision,
  ): Promise<BulkResult> {
    return this.decisions.decideMany(ctx, input);
  }

  @Post(':id/reassign')
  @Endpoint({
    access: 'approvals:configure',
    summary: 'Hand a request to another group',
    returns: approvalSchema,
  })
  reassign(
    @Context() ctx: Ctx,
    @Uuid('approval') id: string,
    @Body({ schema: reassignSchema }) input: Reassign,
  ): Promise<Approval> {
    return this.decisions.reassign(ctx, id, input);
  }
}
