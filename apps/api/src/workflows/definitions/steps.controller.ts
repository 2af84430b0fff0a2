import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import {
  deletedSchema,
  listOf,
  stepInputSchema,
  stepSchema,
  updateStepSchema,
  type Deleted,
  type List,
  type Step,
  type StepInput,
  type UpdateStep,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { StepsService } from './steps.service.ts';

@Controller('workflows/:id/steps')
export class StepsController {
  constructor(private readonly steps: StepsService) {}

  @Get()
  @Endpoint({
    access: 'workflows:read',
    summary: "List all of a workflow's steps",
    returns: listOf(stepSchema),
  })
  list(@Context() ctx: Ctx, @Uuid('workflow') workflowId: string): Promise<List<Step>> {
    return this.steps.list(ctx, workflowId);
  }

  @Post()
  @Endpoint({ access: 'workflows:manage', summary: 'Add a step', returns: stepSchema, status: 201 })
  add(
    @Context() ctx: Ctx,
    @Uuid('workflow') workflowId: string,
    @Body({ schema: stepInputSchema }) input: StepInput,
  ): Promise<Step> {
    return this.steps.add(ctx, workflowId, input);
  }

  @Patch(':stepId')
  @Endpoint({ access: 'workflows:manage', summary: 'Change or move a step', returns: stepSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('workflow') workflowId: string,
    @Uuid('step', 'stepId') id: string,
    @Body({ schema: updateStepSchema }) input: UpdateStep,
  ): Promise<Step> {
    return this.steps.update(ctx, workflowId, id, input);
  }

  @Delete(':stepId')
  @Endpoint({ access: 'workflows:manage', summary: 'Remove a step', returns: deletedSchema })
  remove(
    @Context() ctx: Ctx,
    @Uuid('workflow') workflowId: string,
    @Uuid('step', 'stepId') id: string,
  ): Promise<Deleted> {
    return this.steps.remove(ctx, workflowId, id);
  }
}
