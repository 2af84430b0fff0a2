import { Injectable } from '@nestjs/common';
import type { Json, RunStatus, Step } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, Vault, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { WorkflowRow } from '../definitions/workflow.entity.ts';

export interface WorkflowRunRow {
  id: string;
  workflowId: string;
  workflowName: string;
  workflowVersion: number;
  /** As they were when the run began. */
  steps: Step[];
  sessionId: string;
  /** A run is paused while it has a pending approval, so that status is never stored. */
  status: Exclude<RunStatus, 'PAUSED'>;
  sealedInput: string;
  currentStepOrder: number;
  error: string | null;
  createdAt: Date;
  updatedAt: Date;
}

/** Lock a run's session before you change the run. */
@Injectable()
export class WorkflowRunStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly vault: Vault,
  ) {}

  add(
    ctx: TxCtx,
    workflow: WorkflowRow,
    { id, sessionId, input }: { id: string; sessionId: string; input: Json },
  ): Promise<WorkflowRunRow> {
    const now = this.clock.now();
    return this.db.one(
      ctx,
      sql`INSERT INTO workflow_runs (id, workflow_id, workflow_name, workflow_version, steps,
                                     session_id, status, sealed_input, current_step_order,
                                     created_at, updated_at)
          VALUES (${id}, ${workflow.id}, ${workflow.name}, ${workflow.version},
                  ${JSON.stringify(workflow.steps)}, ${sessionId}, 'RUNNING',
                  ${this.vault.seal(input, id)}, ${workflow.steps[0]?.stepOrder}, ${now}, ${now})
          RETURNING *`,
    );
  }

  find(ctx: Ctx, id: string): Promise<WorkflowRunRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM workflow_runs WHERE id = ${id}`);
  }

  openIn(ctx: Ctx, sessionId: string): Promise<WorkflowRunRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT * FROM workflow_runs WHERE session_id = ${sessionId} AND status = 'RUNNING'`,
    );
  }

  async moveTo(ctx: TxCtx, id: string, stepOrder: number): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE workflow_runs
             SET current_step_order = ${stepOrder}, updated_at = ${this.clock.now()}
           WHERE id = ${id}`,
    );
  }

  /** An ending is written once and never replaced. */
  async close(
    ctx: TxCtx,
    id: string,
    status: WorkflowRunRow['status'],
    error: string | null,
  ): Promise<void> {
    await this.db.one(
      ctx,
      sql`UPDATE workflow_runs
             SET status = ${status}, error = ${error}, updated_at = ${this.clock.now()}
           WHERE id = ${id} AND status = 'RUNNING' RETURNING id`,
    );
  }

  inputOf(run: WorkflowRunRow): Json {
    return this.vault.open(run.sealedInput, run.id);
  }
}
