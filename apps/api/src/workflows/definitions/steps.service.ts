import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  type Deleted,
  type List,
  type Step,
  type StepInput,
  type UpdateStep,
} from '@signalbox/contracts';
import {
  conflict,
  Database,
  definedFields,
  invalidFields,
  notFound,
  wholeList,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { changeGate } from '../../tools/index.ts';
import { buildStep } from './build-step.ts';
import { faultsOf } from './step-faults.ts';
import { StepLinks } from './step-links.ts';
import type { WorkflowRow } from './workflow.entity.ts';
import { WorkflowsService } from './workflows.service.ts';

/** Changes a workflow one step at a time. */
@Injectable()
export class StepsService {
  constructor(
    private readonly db: Database,
    private readonly links: StepLinks,
    private readonly workflows: WorkflowsService,
  ) {}

  async list(ctx: Ctx, workflowId: string): Promise<List<Step>> {
    return wholeList((await this.workflows.get(ctx, workflowId)).steps);
  }

  add(outer: Ctx, workflowId: string, input: StepInput): Promise<Step> {
    return this.db.transact(outer, async (ctx) => {
      const workflow = await this.workflows.lock(ctx, workflowId);
      if (workflow.steps.length >= LIMITS.workflowSteps) {
        throw conflict('TOO_MANY_STEPS', `A workflow has at most ${LIMITS.workflowSteps} steps.`);
      }
      return this.put(ctx, workflow, randomUUID(), input);
    });
  }

  update(outer: Ctx, workflowId: string, id: string, changes: UpdateStep): Promise<Step> {
    return this.db.transact(outer, async (ctx) => {
      const workflow = await this.workflows.lock(ctx, workflowId);
      const stored = stepIn(workflow, id);
      const input: StepInput = { ...stored, ...definedFields(changes) };
      if (stored.type === 'APPROVAL')
        input.gate = changeGate(stored.gate, changes.gate ?? {}, 'gate');
      return this.put(ctx, workflow, id, input);
    });
  }

  remove(outer: Ctx, workflowId: string, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const workflow = await this.workflows.lock(ctx, workflowId);
      const removed = stepIn(workflow, id);
      const steps = workflow.steps.filter((step) => step !== removed);
      assertNoneBroken(steps);
      await this.workflows.save(ctx, workflow, { steps });
      return { id };
    });
  }

  private async put(
    ctx: TxCtx,
    workflow: WorkflowRow,
    id: string,
    input: StepInput,
  ): Promise<Step> {
    const others = workflow.steps.filter((step) => step.id !== id);
    const step = buildStep(input, {
      id,
      workflowId: workflow.id,
      stepOrder: input.stepOrder ?? (others.at(-1)?.stepOrder ?? 0) + 1,
      takenKeys: new Set(others.map(({ key }) => key)),
      prefix: '',
    });
    const steps = withStep(others, step);

    const faults = faultsOf(step, steps);
    if (faults.length > 0) throw invalidFields(faults);
    assertNoneBroken(steps);
    await this.links.assertExist(ctx, step, '');
    await this.workflows.save(ctx, workflow, { steps });
    return step;
  }
}

function stepIn({ steps }: WorkflowRow, id: string): Step {
  const step = steps.find((each) => each.id === id);
  if (!step) throw notFound('step', id);
  return step;
}

/** Every step keeps its number, but for those that have to move down to make room. */
function withStep(others: Step[], step: Step): Step[] {
  const steps = [...others.filter(({ stepOrder }) => stepOrder < step.stepOrder), step];
  let last = step.stepOrder;
  for (const later of others.filter(({ stepOrder }) => stepOrder >= step.stepOrder)) {
    last = Math.max(later.stepOrder, last + 1);
    steps.push({ ...later, stepOrder: last });
  }
  return steps;
}

function assertNoneBroken(steps: Step[]): void {
  for (const step of steps) {
    const [fault] = faultsOf(step, steps);
    if (!fault) continue;
    const cause = `${fault.path}: ${fault.message}`;
    throw conflict('IN_USE', `That would break the step "${step.name}" (${cause}).`);
  }
}
