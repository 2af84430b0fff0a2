import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  idSchema,
  type CreateWorkflow,
  type Deleted,
  type List,
  type ListedStep,
  type ListQuery,
  type Step,
  type UpdateWorkflow,
  type Workflow,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  conflict,
  Database,
  invalid,
  invalidFields,
  listPage,
  References,
  truncate,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { buildStep } from './build-step.ts';
import { faultsOf } from './step-faults.ts';
import { StepLinks } from './step-links.ts';
import { toWorkflow, WorkflowRow } from './workflow.entity.ts';

/** Leaves room for " (Copy)" in a name's 200 characters. */
const COPIED_NAME_LENGTH = 192;

@Injectable()
export class WorkflowsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly links: StepLinks,
    private readonly references: References,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<Workflow>> {
    return listPage(this.db, ctx, query, {
      from: sql`workflows`,
      orderBy: ['lower(name)', 'id'],
      toItem: toWorkflow,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Workflow> {
    return toWorkflow(await this.db.rowById(ctx, WorkflowRow, 'workflow', id));
  }

  /** Takes any text as the id, and holds off the workflow's deletion until the transaction ends. */
  async assertExists(ctx: TxCtx, id: string, path: string): Promise<void> {
    const workflow =
      idSchema.safeParse(id).data === id &&
      (await this.db.first(ctx, sql`SELECT id FROM workflows WHERE id = ${id} FOR KEY SHARE`));
    if (!workflow) throw invalid(path, `There is no workflow with the id "${id}"`);
  }

  create(outer: Ctx, { name, description = '', steps = [] }: CreateWorkflow): Promise<Workflow> {
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const built = await this.buildSteps(ctx, { id, steps: [] }, steps);
      return this.insert(ctx, { id, name, description, steps: built });
    });
  }

  clone(outer: Ctx, originalId: string): Promise<Workflow> {
    return this.db.transact(outer, async (ctx) => {
      const { name, description, steps } = await this.lock(ctx, originalId);
      const id = randomUUID();
      return this.insert(ctx, {
        id,
        name: `${truncate(name, COPIED_NAME_LENGTH)} (Copy)`,
        description,
        steps: steps.map((step) => ({ ...step, id: randomUUID(), workflowId: id })),
      });
    });
  }

  update(
    outer: Ctx,
    id: string,
    { name, description, steps, version }: UpdateWorkflow,
  ): Promise<Workflow> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.lock(ctx, id);
      if (version !== undefined && version !== before.version) {
        throw conflict(
          'STALE_VERSION',
          'The workflow was changed after you read it. Read it again.',
        );
      }
      return this.save(ctx, before, {
        name,
        description,
        steps: steps && (await this.buildSteps(ctx, before, steps)),
      });
    });
  }

  /** Its runs stay, and a live one goes on with the steps that it started with. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const workflow = await this.lock(ctx, id);
      await this.references.assertUnused(ctx, 'workflow', id);
      await this.db.repository(ctx, WorkflowRow).delete({ id });
      this.audit.deleted(ctx, 'workflow', workflow);
      return { id };
    });
  }

  lock(ctx: TxCtx, id: string): Promise<WorkflowRow> {
    return this.db.lockById(ctx, WorkflowRow, 'workflow', id);
  }

  /** Stores checked changes to a locked workflow. */
  async save(ctx: TxCtx, before: WorkflowRow, changes: Partial<WorkflowRow>): Promise<Workflow> {
    const after = withChanges(before, changes);
    if (JSON.stringify(after) === JSON.stringify(before)) return toWorkflow(before);

    after.version++;
    await this.db.update(ctx, WorkflowRow, after);
    this.audit.updated(ctx, 'workflow', { before: toWorkflow(before), after: toWorkflow(after) });
    return toWorkflow(after);
  }

  private async insert(
    ctx: TxCtx,
    fields: Omit<WorkflowRow, 'version' | 'createdAt'>,
  ): Promise<Workflow> {
    const row = { ...fields, version: 1, createdAt: this.clock.now() };
    await this.db.insert(ctx, WorkflowRow, row);
    this.audit.created(ctx, 'workflow', toWorkflow(row));
    return toWorkflow(row);
  }

  private async buildSteps(
    ctx: TxCtx,
    stored: Pick<WorkflowRow, 'id' | 'steps'>,
    listed: ListedStep[],
  ): Promise<Step[]> {
    assertInOrder(listed);
    const storedIds = new Set(stored.steps.map(({ id }) => id));
    const takenKeys = new Set(listed.flatMap(({ key }) => key ?? []));
    const steps = listed.map(({ id, ...input }, index) => {
      const step = buildStep(input, {
        id: id !== undefined && storedIds.delete(id) ? id : randomUUID(),
        workflowId: stored.id,
        stepOrder: index + 1,
        takenKeys,
        prefix: `steps.${index}.`,
      });
      takenKeys.add(step.key);
      return step;
    });

    const faults = steps.flatMap((step, index) =>
      faultsOf(step, steps).map(({ path, message }) => ({
        path: `steps.${index}.${path}`,
        message,
      })),
    );
    if (faults.length > 0) throw invalidFields(faults);
    for (const [index, step] of steps.entries())
      await this.links.assertExist(ctx, step, `steps.${index}.`);
    return steps;
  }
}

function assertInOrder(listed: ListedStep[]): void {
  let highest = 0;
  for (const [index, { stepOrder }] of listed.entries()) {
    if (stepOrder === undefined) continue;
    if (stepOrder <= highest) {
      throw invalid(
        `steps.${index}.stepOrder`,
        'The list gives the order, so leave this out or make it rise',
      );
    }
    highest = stepOrder;
  }
}
