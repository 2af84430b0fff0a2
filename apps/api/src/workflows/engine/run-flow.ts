import { Injectable } from '@nestjs/common';
import {
  FAIL_RUN,
  LIMITS,
  workflowIdOf,
  type EventData,
  type Json,
  type Step,
  type StepOutcome,
} from '@signalbox/contracts';
import type { SessionWriter } from '../../ledger/index.ts';
import {
  describeBytes,
  Jobs,
  laneOf,
  Masker,
  SYSTEM_ACTOR,
  type JobType,
  type TxCtx,
} from '../../platform/index.ts';
import { stepAfter, stepAt } from './step-order.ts';
import { StepRunStore, type StepRunRow } from './step-run-store.ts';
import { WorkflowRunStore, type WorkflowRunRow } from './workflow-run-store.ts';

export interface StartStep {
  runId: string;
  sessionId: string;
  stepOrder: number;
}

export const START_STEP: JobType<StartStep> = { name: 'workflow-step', concurrency: 16 };

/** A live run whose session this transaction has locked. */
export interface OpenRun {
  ctx: TxCtx;
  session: SessionWriter;
  run: WorkflowRunRow;
}

export interface OpenStep extends OpenRun {
  step: Step;
  stepRun: StepRunRow;
}

type RunEnding = EventData<'run.finished'>['status'];

const RUN_STATUS: Record<RunEnding, WorkflowRunRow['status']> = {
  COMPLETED: 'COMPLETED',
  FAILED: 'FAILED',
  TIMEOUT: 'FAILED',
  REJECTED: 'CANCELLED',
  TERMINATED: 'CANCELLED',
};

/** What follows a step. Its end and the job that starts the next one commit together. */
@Injectable()
export class RunFlow {
  constructor(
    private readonly jobs: Jobs,
    private readonly masker: Masker,
    private readonly runs: WorkflowRunStore,
    private readonly stepRuns: StepRunStore,
  ) {}

  schedule({ ctx, session, run }: OpenRun, stepOrder: number): Promise<void> {
    const job = { runId: run.id, sessionId: run.sessionId, stepOrder };
    return this.jobs.place(ctx, START_STEP, job, { lane: laneOf(session.state) });
  }

  async openRun(ctx: TxCtx, session: SessionWriter): Promise<OpenRun | undefined> {
    if (workflowIdOf(session.state.agentId) === null) return undefined;
    const run = await this.runs.openIn(ctx, session.state.id);
    return run && { ctx, session, run };
  }

  async openStep(ctx: TxCtx, session: SessionWriter): Promise<OpenStep | undefined> {
    const open = await this.openRun(ctx, session);
    const stepRun = open && (await this.stepRuns.openIn(ctx, open.run.id));
    return stepRun && { ...open, stepRun, step: stepAt(open.run, stepRun.stepOrder) };
  }

  async complete(open: OpenStep, output: Json): Promise<void> {
    if (Buffer.byteLength(JSON.stringify(output)) > LIMITS.stepOutputBytes) {
      return this.fail(open, `Its output is larger than ${describeBytes(LIMITS.stepOutputBytes)}.`);
    }
    await this.closeStep(open, 'COMPLETED', output, null);

    const { run, step } = open;
    const isUnmet = step.type === 'CONDITION' && output === false;
    const target = isUnmet ? step.otherwise : step.next;
    if (target === FAIL_RUN) {
      const cause = isUnmet ? 'is not met' : 'leads to a failure';
      return this.end(open, 'FAILED', `The step "${step.name}" ${cause}.`);
    }

    const next = stepAfter(run, step, target);
    if (!next) return this.end(open, 'COMPLETED', null);
    await this.runs.moveTo(open.ctx, run.id, next.stepOrder);
    await this.schedule(open, next.stepOrder);
  }

  async fail(open: OpenStep, cause: string, ending: RunEnding = 'FAILED'): Promise<void> {
    await this.closeStep(open, 'FAILED', null, cause);
    await this.end(open, ending, `The step "${open.step.name}" failed. ${cause}`);
  }

  /** Ends the step and the run because a person, or a gate's deadline, would not have it. */
  async stop(open: OpenStep, ending: 'REJECTED' | 'TERMINATED', reason: string): Promise<void> {
    await this.closeStep(open, ending === 'REJECTED' ? ending : 'CANCELLED', null, reason);
    await this.end(open, ending, reason);
  }

  async end(
    { ctx, session, run }: OpenRun,
    status: RunEnding,
    cause: string | null,
  ): Promise<void> {
    const { data } = session.append(SYSTEM_ACTOR, 'run.finished', {
      runId: run.id,
      status,
      error: cause,
    });
    await this.runs.close(ctx, run.id, RUN_STATUS[status], data.error);
  }

  private async closeStep(
    open: OpenStep,
    status: StepOutcome,
    output: Json,
    error: string | null,
  ): Promise<void> {
    const { data } = open.session.append(SYSTEM_ACTOR, 'step.finished', {
      ...aboutStep(open),
      status,
      output,
      error,
    });
    const exact = { status, output: this.masker.scrub(output), error: data.error };
    await this.stepRuns.close(open.ctx, open.stepRun.id, exact);
  }
}

/** The fields that every event about a step starts with. */
export function aboutStep({
  run,
  step,
  stepRun,
}: OpenStep): Pick<EventData<'step.started'>, 'runId' | 'stepRunId' | 'key' | 'name'> {
  return { runId: run.id, stepRunId: stepRun.id, key: step.key, name: step.name };
}
