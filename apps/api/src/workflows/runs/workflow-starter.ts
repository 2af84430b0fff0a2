import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  jsonToText,
  workflowAsAgentId,
  type Json,
  type QueuedWorkflowRun,
  type StartWorkflow,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { EmergencyStop } from '../../brakes/index.ts';
import { SessionOpener, type Opening } from '../../ledger/index.ts';
import {
  conflict,
  Database,
  demand,
  Idempotency,
  Masker,
  notFound,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { WorkflowRow } from '../definitions/workflow.entity.ts';
import { RunFlow } from '../engine/run-flow.ts';
import { WorkflowRunStore } from '../engine/workflow-run-store.ts';

@Injectable()
export class WorkflowStarter {
  constructor(
    private readonly db: Database,
    private readonly emergencyStop: EmergencyStop,
    private readonly flow: RunFlow,
    private readonly idempotency: Idempotency,
    private readonly masker: Masker,
    private readonly runs: WorkflowRunStore,
    private readonly sessions: SessionOpener,
  ) {}

  start(
    outer: Ctx,
    workflowId: string,
    request: StartWorkflow,
    key?: string,
  ): Promise<QueuedWorkflowRun> {
    demand(outer, 'workflows:run');
    const identity = ['workflow-run', workflowId, request.input, request.sessionId];

    return this.idempotency.once(outer, { key, identity }, (ctx) =>
      this.launch(ctx, workflowId, request.input, { sessionId: request.sessionId }),
    );
  }

  /** It checks no rights. */
  async launch(
    ctx: TxCtx,
    workflowId: string,
    given: Json,
    opening: Opening,
  ): Promise<QueuedWorkflowRun> {
    await this.emergencyStop.assertNotPulled(ctx);
    const workflow = await this.findRunnable(ctx, workflowId);
    const agent = { id: workflowAsAgentId(workflowId), name: workflow.name };
    const { session } = await this.sessions.forRun(ctx, agent, opening);
    const { id: sessionId } = session.state;
    const { actor } = ctx.principal;
    const input = this.masker.scrub(given);
    const runId = randomUUID();

    const tools = workflow.steps.flatMap((step) => (step.type === 'TOOL' ? [step.tool] : []));
    session.append(actor, 'run.started', {
      runId,
      model: null,
      tools: [...new Set(tools)],
      limits: {},
    });
    session.append(actor, 'message.user', { runId, text: jsonToText(this.masker.mask(input)) });

    const run = await this.runs.add(ctx, workflow, { id: runId, sessionId, input });
    await this.flow.schedule({ ctx, session, run }, run.currentStepOrder);
    return { jobId: runId, runId, workflowId, sessionId };
  }

  private async findRunnable(ctx: TxCtx, id: string): Promise<WorkflowRow> {
    // The lock holds off changes, so nothing that a step names is deleted before the run is stored.
    const workflow = await this.db.first<WorkflowRow>(
      ctx,
      sql`SELECT * FROM workflows WHERE id = ${id} FOR KEY SHARE`,
    );
    if (!workflow) throw notFound('workflow', id);
    if (workflow.steps.length === 0)
      throw conflict('NO_STEPS', `"${workflow.name}" has no steps to run.`);
    return workflow;
  }
}
