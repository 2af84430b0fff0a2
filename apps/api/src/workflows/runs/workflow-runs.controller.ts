import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import {
  listOf,
  queuedWorkflowRunSchema,
  resumedWorkflowRunSchema,
  resumeWorkflowSchema,
  startWorkflowSchema,
  workflowRunDetailSchema,
  workflowRunQuerySchema,
  workflowRunSchema,
  type List,
  type QueuedWorkflowRun,
  type ResumedWorkflowRun,
  type ResumeWorkflow,
  type StartWorkflow,
  type WorkflowRun,
  type WorkflowRunDetail,
  type WorkflowRunQuery,
} from '@signalbox/contracts';
import { Context, Endpoint, IdempotencyKey, Uuid, type Ctx } from '../../platform/index.ts';
import { WorkflowRunsService } from './workflow-runs.service.ts';
import { WorkflowStarter } from './workflow-starter.ts';

@Controller('workflows')
export class WorkflowRunsController {
  constructor(
    private readonly runs: WorkflowRunsService,
    private readonly starter: WorkflowStarter,
  ) {}

  @Post(':id/run')
  @Endpoint({
    access: 'workflows:run',
    summary: 'Queue a run of a workflow',
    returns: queuedWorkflowRunSchema,
    status: 202,
    idempotent: true,
  })
  start(
    @Context() ctx: Ctx,
    @Uuid('workflow') id: string,
    @Body({ schema: startWorkflowSchema }) input: StartWorkflow,
    @IdempotencyKey() key: string | undefined,
  ): Promise<QueuedWorkflowRun> {
    return this.starter.start(ctx, id, input, key);
  }

  @Get(':id/runs')
  @Endpoint({
    access: 'workflows:read',
    summary: "List a workflow's runs, newest first",
    returns: listOf(workflowRunSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Uuid('workflow') id: string,
    @Query({ schema: workflowRunQuerySchema }) query: WorkflowRunQuery,
  ): Promise<List<WorkflowRun>> {
    return this.runs.list(ctx, id, query);
  }

  @Get('runs/:runId')
  @Endpoint({
    access: 'workflows:read',
    summary: 'Read a run with its steps',
    returns: workflowRunDetailSchema,
  })
  get(
    @Context() ctx: Ctx,
    @Uuid('workflow run', 'runId') runId: string,
  ): Promise<WorkflowRunDetail> {
    return this.runs.get(ctx, runId);
  }

  @Post('runs/:runId/resume')
  @Endpoint({
    access: 'approvals:review',
    summary: "Decide a paused run's approval by giving its step's output",
    returns: resumedWorkflowRunSchema,
    status: 202,
  })
  resume(
    @Context() ctx: Ctx,
    @Uuid('workflow run', 'runId') runId: string,
    @Body({ schema: resumeWorkflowSchema }) input: ResumeWorkflow,
  ): Promise<ResumedWorkflowRun> {
    return this.runs.resume(ctx, runId, input);
  }
}
