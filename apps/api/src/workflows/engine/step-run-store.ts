import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Json, JsonObject, Step, StepOutcome } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, Vault, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { StepVariables } from '../step-expressions.ts';
import { stepAt } from './step-order.ts';
import { WorkflowRunStore, type WorkflowRunRow } from './workflow-run-store.ts';

export interface StepRunRow {
  id: string;
  runId: string;
  stepId: string;
  stepOrder: number;
  status: 'RUNNING' | StepOutcome;
  sealedArguments: string | null;
  /** A running step has one only if a reviewer gave it. */
  sealedOutput: string | null;
  error: string | null;
  startedAt: Date;
  endedAt: Date | null;
}

/** What each step of a run held and gave, exactly. The ledger has it masked. */
@Injectable()
export class StepRunStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly runs: WorkflowRunStore,
    private readonly vault: Vault,
  ) {}

  /** Gives nothing if the step has been started before. */
  claim(ctx: TxCtx, runId: string, step: Step): Promise<StepRunRow | undefined> {
    return this.db.first(
      ctx,
      sql`INSERT INTO step_runs (id, run_id, step_id, step_order, status, started_at)
          VALUES (${randomUUID()}, ${runId}, ${step.id}, ${step.stepOrder}, 'RUNNING',
                  ${this.clock.now()})
          ON CONFLICT DO NOTHING RETURNING *`,
    );
  }

  ofRun(ctx: Ctx, runId: string): Promise<StepRunRow[]> {
    return this.db.query(
      ctx,
      sql`SELECT * FROM step_runs WHERE run_id = ${runId} ORDER BY step_order`,
    );
  }

  openIn(ctx: Ctx, runId: string): Promise<StepRunRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT * FROM step_runs WHERE run_id = ${runId} AND status = 'RUNNING'`,
    );
  }

  async holdArguments(ctx: TxCtx, id: string, given: JsonObject): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE step_runs SET sealed_arguments = ${this.vault.seal(given, id)} WHERE id = ${id}`,
    );
  }

  async heldArguments(ctx: Ctx, id: string): Promise<JsonObject> {
    const { sealedArguments } = await this.db.one<{ sealedArguments: string }>(
      ctx,
      sql`SELECT sealed_arguments FROM step_runs WHERE id = ${id}`,
    );
    return this.vault.open(sealedArguments, id) as JsonObject;
  }

  async presetOutput(ctx: TxCtx, id: string, output: Json): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE step_runs SET sealed_output = ${this.vault.seal(output, id)} WHERE id = ${id}`,
    );
  }

  async close(
    ctx: TxCtx,
    id: string,
    { status, output, error }: { status: StepOutcome; output: Json; error: string | null },
  ): Promise<void> {
    await this.db.one(
      ctx,
      sql`UPDATE step_runs
             SET status = ${status}, sealed_output = ${this.vault.seal(output, id)},
                 error = ${error}, ended_at = ${this.clock.now()}
           WHERE id = ${id} AND status = 'RUNNING' RETURNING id`,
    );
  }

  outputOf({ id, sealedOutput }: StepRunRow): Json {
    return sealedOutput === null ? null : this.vault.open(sealedOutput, id);
  }

  variablesAfter(run: WorkflowRunRow, stepRuns: StepRunRow[]): StepVariables {
    const input = this.runs.inputOf(run);
    const variables: StepVariables = { input, previous: input, steps: {} };
    for (const stepRun of stepRuns.filter(({ status }) => status === 'COMPLETED')) {
      const { key, type } = stepAt(run, stepRun.stepOrder);
      const output = this.outputOf(stepRun);
      variables.steps[key] = output;
      if (type !== 'CONDITION') variables.previous = output;
    }
    return variables;
  }
}
