import { Injectable } from '@nestjs/common';
import type {
  Json,
  List,
  ResumedWorkflowRun,
  ResumeWorkflow,
  RunStatus,
  StepRun,
  WorkflowRun,
  WorkflowRunDetail,
  WorkflowRunQuery,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { ApprovalQueue, chooseApproval, Decisions } from '../../approvals/index.ts';
import { holdsLabelsOf, SessionScope } from '../../ledger/index.ts';
import {
  can,
  Database,
  demand,
  listPage,
  Masker,
  notFound,
  when,
  type Ctx,
} from '../../platform/index.ts';
import { WorkflowsService } from '../definitions/workflows.service.ts';
import { stepAt } from '../engine/step-order.ts';
import { StepRunStore, type StepRunRow } from '../engine/step-run-store.ts';
import { WorkflowRunStore, type WorkflowRunRow } from '../engine/workflow-run-store.ts';

interface ListedRow extends WorkflowRunRow {
  shownStatus: RunStatus;
  approvalIds: string[];
  /** A pause and its end count as changes too. */
  changedAt: Date;
  mayReadSession: boolean;
}

const RUNS_WITH_APPROVALS = sql`
  workflow_runs AS run,
  LATERAL (
    SELECT coalesce(array_agg(id ORDER BY position) FILTER (WHERE status = 'PENDING'), '{}')
             AS approval_ids,
           count(*) > 0 AS has_asked,
           greatest(run.updated_at, max(requested_at), max(decided_at)) AS changed_at
      FROM approvals
     WHERE session_id = ANY(sessions_below(run.id) || run.session_id) AND workflow->>'runId' = run.id::text
  ) AS asked,
  LATERAL (
    SELECT CASE WHEN approval_ids = '{}' THEN run.status ELSE 'PAUSED' END AS shown_status
  ) AS shown`;

/** Reads a workflow's runs and resumes them. */
@Injectable()
export class WorkflowRunsService {
  constructor(
    private readonly db: Database,
    private readonly decisions: Decisions,
    private readonly masker: Masker,
    private readonly queue: ApprovalQueue,
    private readonly runs: WorkflowRunStore,
    private readonly sessions: SessionScope,
    private readonly stepRuns: StepRunStore,
    private readonly workflows: WorkflowsService,
  ) {}

  async list(ctx: Ctx, workflowId: string, query: WorkflowRunQuery): Promise<List<WorkflowRun>> {
    await this.workflows.get(ctx, workflowId);
    return listPage(this.db, ctx, query, {
      from: await this.visibleRuns(ctx),
      where: [
        sql`workflow_id = ${workflowId}`,
        when(query.status, (status) => sql`shown_status = ${status}`),
      ],
      orderBy: ['position'],
      descending: true,
      toItem: toRun,
    });
  }

  async get(ctx: Ctx, id: string): Promise<WorkflowRunDetail> {
    // Before the rights, since a step that ends meanwhile can add a label.
    const stepRuns = await this.stepRuns.ofRun(ctx, id);
    const row = await this.db.first<ListedRow>(
      ctx,
      sql`SELECT * FROM ${await this.visibleRuns(ctx)} WHERE id = ${id}`,
    );
    if (!row) throw notFound('workflow run', id);

    const { input, previous } = this.stepRuns.variablesAfter(row, stepRuns);
    return {
      ...toRun(row),
      input: this.shown(row, input),
      output: row.status === 'COMPLETED' ? this.shown(row, previous) : null,
      contentHidden: !row.mayReadSession,
      steps: row.steps,
      stepRuns: stepRuns.map((stepRun) => this.toStepRun(row, stepRun)),
    };
  }

  /** A vote like any other, for going on with this output. */
  async resume(
    ctx: Ctx,
    id: string,
    { output, note, approvalId }: ResumeWorkflow,
  ): Promise<ResumedWorkflowRun> {
    demand(ctx, 'approvals:review');
    const run = await this.runs.find(ctx, id);
    if (!run) throw notFound('workflow run', id);

    const chosenId = chooseApproval(await this.queue.ofRun(ctx, run), approvalId);
    await this.decisions.decide(ctx, chosenId, {
      status: 'APPROVED',
      note,
      replacement: { output },
    });
    return { jobId: id, runId: id };
  }

  /** A reviewer sees how far a run has come once it has asked for approval, but not what it holds. */
  private async visibleRuns(ctx: Ctx): Promise<Sql> {
    const inScope = await this.sessions.condition(ctx);
    return sql`(
      SELECT * FROM ${RUNS_WITH_APPROVALS},
                    LATERAL (SELECT EXISTS (SELECT FROM sessions WHERE id = run.session_id AND ${inScope})
                               AS may_see_session) AS scope,
                    LATERAL (SELECT may_see_session AND ${holdsLabelsOf(ctx, sql`run.session_id`)}
                               AS may_read_session) AS rights
       WHERE may_see_session OR (has_asked AND ${can(ctx, 'approvals:review')})
    ) AS visible`;
  }

  private shown(run: ListedRow, value: Json): Json {
    return run.mayReadSession ? this.masker.mask(value) : null;
  }

  private toStepRun(run: ListedRow, stepRun: StepRunRow): StepRun {
    const { id, stepId, stepOrder, status, error, startedAt, endedAt } = stepRun;
    return {
      id,
      stepId,
      key: stepAt(run, stepOrder).key,
      status: status === 'RUNNING' && run.shownStatus === 'PAUSED' ? 'PAUSED' : status,
      output: this.shown(run, this.stepRuns.outputOf(stepRun)),
      error: run.mayReadSession ? error : null,
      startedAt: startedAt.toISOString(),
      endedAt: endedAt?.toISOString() ?? null,
    };
  }
}

function toRun(row: ListedRow): WorkflowRun {
  return {
    id: row.id,
    workflowId: row.workflowId,
    workflowName: row.workflowName,
    workflowVersion: row.workflowVersion,
    sessionId: row.sessionId,
    status: row.shownStatus,
    currentStepOrder: row.currentStepOrder,
    approvalIds: row.approvalIds,
    error: row.mayReadSession ? row.error : null,
    durationMs: row.changedAt.getTime() - row.createdAt.getTime(),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.changedAt.toISOString(),
  };
}
