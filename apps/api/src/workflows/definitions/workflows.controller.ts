import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createWorkflowSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  updateWorkflowSchema,
  workflowSchema,
  type CreateWorkflow,
  type Deleted,
  type List,
  type ListQuery,
  type UpdateWorkflow,
  type Workflow,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { WorkflowsService } from './workflows.service.ts';

@Controller('workflows')
export class WorkflowsController {
  constructor(private readonly workflows: WorkflowsService) {}

  @Get()
  @Endpoint({
    access: 'workflows:read',
    summary: 'List workflows',
    returns: listOf(workflowSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Workflow>> {
    return this.workflows.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'workflows:read', summary: 'Read a workflow', returns: workflowSchema })
  get(@Context() ctx: Ctx, @Uuid('workflow') id: string): Promise<Workflow> {
    return this.workflows.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'workflows:manage',
    summary: 'Create a workflow',
    returns: workflowSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createWorkflowSchema }) input: CreateWorkflow,
  ): Promise<Workflow> {
    return this.workflows.create(ctx, input);
  }

  @Post(':id/clone')
  @Endpoint({
    access: 'workflows:manage',
    summary: 'Copy a workflow with its steps',
    returns: workflowSchema,
    status: 201,
  })
  clone(@Context() ctx: Ctx, @Uuid('workflow') id: string): Promise<Workflow> {
    return this.workflows.clone(ctx, id);
  }

  @Patch(':id')
  @Endpoint({ access: 'workflows:manage', summary: 'Change a workflow', returns: workflowSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('workflow') id: string,
    @Body({ schema: updateWorkflowSchema }) input: UpdateWorkflow,
  ): Promise<Workflow> {
    return this.workflows.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'workflows:manage', summary: 'Delete a workflow', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('workflow') id: string): Promise<Deleted> {
    return this.workflows.delete(ctx, id);
  }
}
