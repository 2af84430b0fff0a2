import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import { ActionsService } from '../../actions/index.ts';
import { RunStarter } from '../../agents/index.ts';
import { Requests } from '../../approvals/index.ts';
import { Ledger } from '../../ledger/index.ts';
import {
  Database,
  Jobs,
  Masker,
  Problem,
  SYSTEM,
  SYSTEM_ACTOR,
  type JobHandler,
} from '../../platform/index.ts';
import { ToolRegistry } from '../../tools/index.ts';
import type { StepVariables } from '../step-expressions.ts';
import { aboutStep, RunFlow, START_STEP, type OpenStep, type StartStep } from './run-flow.ts';
import { stepAfter, stepAt } from './step-order.ts';
import { StepRunStore } from './step-run-store.ts';
import { workOf, type Work } from './step-work.ts';

type WorkOf<Type extends Work['type']> = Extract<Work, { type: Type }>;

/** Starts a step, in one transaction that waits for nothing. `StepEndings` hears of its end. */
@Injectable()
export class StepLauncher implements JobHandler<StartStep> {
  constructor(
    private readonly db: Database,
    private readonly actions: ActionsService,
    private readonly agents: RunStarter,
    private readonly approvals: Requests,
    private readonly flow: RunFlow,
    private readonly ledger: Ledger,
    private readonly masker: Masker,
    private readonly stepRuns: StepRunStore,
    private readonly tools: ToolRegistry,
    jobs: Jobs,
  ) {
    jobs.handle(START_STEP, this);
  }

  run(job: StartStep): Promise<void> {
    return this.claiming(job, async (open) => {
      const { ctx, run, step } = open;
      const variables = this.stepRuns.variablesAfter(run, await this.stepRuns.ofRun(ctx, run.id));
      const work = workOf(step, variables);
      const shown = announce(open, work.type === 'APPROVAL' ? work.arguments : null);

      switch (work.type) {
        case 'AGENT':
          return this.runAgent(open, work, variables);
        case 'TOOL':
          return this.callTool(open, work);
        case 'APPROVAL':
          return this.ask(open, work, shown ?? {});
        case 'DONE':
          return this.flow.complete(open, work.output);
        case 'FAULT':
          return this.flow.fail(open, work.error);
      }
    });
  }

  giveUp(job: StartStep): Promise<void> {
    return this.claiming(job, (open) => {
      announce(open, null);
      return this.flow.fail(open, "It could not be started. The server's log has the cause.");
    });
  }

  /** Does nothing if the run has ended, or if another delivery of the job was first. */
  private claiming(job: StartStep, start: (open: OpenStep) => Promise<void>): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const open = await this.flow.openRun(ctx, await this.ledger.lock(ctx, job.sessionId));
      if (open?.run.id !== job.runId) return;
      const step = stepAt(open.run, job.stepOrder);
      const stepRun = await this.stepRuns.claim(ctx, job.runId, step);
      if (stepRun) await start({ ...open, step, stepRun });
    });
  }

  private async runAgent(
    open: OpenStep,
    work: WorkOf<'AGENT'>,
    variables: StepVariables,
  ): Promise<void> {
    const { ctx, session, run, step, stepRun } = open;
    // In a text, a secret no longer has the field name that masking knows it by.
    const masked = workOf(step, this.masker.mask(variables) as StepVariables);
    const shown = masked.type === 'AGENT' ? masked.message : step.name;

    try {
      await this.agents.startNested(ctx, session, {
        id: stepRun.id,
        parentRunId: run.id,
        thread: step.id,
        agentId: work.agentId,
        message: { text: work.message, shown },
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await this.flow.fail(open, error.message);
    }
  }

  private async callTool(open: OpenStep, work: WorkOf<'TOOL'>): Promise<void> {
    const { ctx, session, run, step } = open;
    const [tool] = await this.tools.byNames(ctx, [work.tool]);
    const { refusal } = await this.actions.propose(ctx, session, {
      by: session.agent,
      groupId: null,
      runId: run.id,
      parentRunId: null,
      callId: step.key,
      name: work.tool,
      tool,
      arguments: work.arguments,
      turn: session.state.turns,
      timeLeftMs: null,
    });
    if (refusal) await this.flow.fail(open, refusal.error ?? '');
  }

  private async ask(open: OpenStep, work: WorkOf<'APPROVAL'>, shown: JsonObject): Promise<void> {
    const { ctx, session, run, step, stepRun } = open;
    await this.stepRuns.holdArguments(ctx, stepRun.id, work.arguments);
    await this.approvals.raise(ctx, session, {
      kind: 'STEP',
      agent: session.agent,
      runId: run.id,
      parentRunId: null,
      actionId: stepRun.id,
      tool: step.name,
      toolDescription: whatFollows(open),
      arguments: shown,
      gate: work.gate,
      heldBecause: `The workflow ${run.workflowName} has a gate at this step.`,
    });
  }
}

/** Gives the arguments as the ledger has them. */
function announce(open: OpenStep, given: JsonObject | null): JsonObject | null {
  const { type, stepOrder } = open.step;
  const started = { ...aboutStep(open), type, stepOrder, arguments: given };
  return open.session.append(SYSTEM_ACTOR, 'step.started', started).data.arguments;
}

function whatFollows({ run, step }: OpenStep): string {
  const next = stepAfter(run, step, step.next);
  if (!next) return 'If this is approved, the workflow ends.';
  const deed = next.type === 'TOOL' ? `, which calls ${next.tool}` : '';
  return `If this is approved, the workflow goes on with "${next.name}"${deed}.`;
}
