import { Injectable } from '@nestjs/common';
import { limitSpentIn, loopIn } from '../../brakes/index.ts';
import { Draft, Termination } from '../../ledger/index.ts';
import { KINDS, ModelCaller, type ModelOutcome, type ModelTarget } from '../../models/index.ts';
import {
  Bus,
  Clock,
  Jobs,
  Masker,
  outlastOutage,
  Shutdown,
  SYSTEM,
  type JobHandler,
} from '../../platform/index.ts';
import { routedIn } from '../teams/routing.ts';
import { TeamLimits } from '../teams/team-limits.ts';
import { KnowledgeStep } from './knowledge-step.ts';
import { callsOf, limitReached, progressOf, timeLeftMs } from './progress.ts';
import { promptFrom, toFunctionTool } from './prompt.ts';
import { authorOf } from './replay.ts';
import { RUN_STEP, RunLifecycle, type RunStep } from './run-lifecycle.ts';
import { RunStore, type NewRun } from './run-store.ts';
import { StepReader, type StepInput } from './step-reader.ts';
import { StepRecorder } from './step-recorder.ts';

/** One model call of a run. A crash loses nothing, because a model call may simply be repeated. */
@Injectable()
export class StepRunner implements JobHandler<RunStep> {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly knowledge: KnowledgeStep,
    private readonly masker: Masker,
    private readonly models: ModelCaller,
    private readonly reader: StepReader,
    private readonly recorder: StepRecorder,
    private readonly runs: RunStore,
    private readonly shutdown: Shutdown,
    private readonly teamLimits: TeamLimits,
    private readonly termination: Termination,
    jobs: Jobs,
    lifecycle: RunLifecycle,
  ) {
    jobs.handle(RUN_STEP, this);
    lifecycle.keptStep.fill((job, run) => this.run(job, shutdown.signal, run));
  }

  async run(job: RunStep, stopping: AbortSignal, known?: NewRun): Promise<void> {
    using terminated = this.termination.watch(job.sessionId);
    const step = await this.reader.read(job, known);
    if (!step) return;

    const { run, history, target } = step;
    const { limits, providerId, model } = run.definition;
    if (this.knowledge.isDue(run) || providerId === null || model === null) {
      return await this.knowledge.take(
        run,
        history,
        AbortSignal.any([terminated.signal, stopping]),
      );
    }

    const routed = run.definition.team?.strategy === 'ROUTER' && routedIn(history, run.id);
    if (routed) return await this.recorder.relay(job, routed);

    const earlierCalls = callsOf(history, run.agentId);
    const trip =
      (await this.teamLimits.tripAbove(SYSTEM, run)) ??
      loopIn(history, run.id, limits) ??
      limitSpentIn(earlierCalls, limits) ??
      step.trip;
    if (trip) return await this.recorder.stop(job, trip);

    const progress = progressOf(history, run.id, limits);
    const stop = limitReached(progress, limits, this.clock.now());
    if (stop || !target) {
      await this.recorder.stop(
        job,
        stop ?? { status: 'FAILED', error: "The run's provider has been deleted." },
      );
      return;
    }

    const timeLeft = timeLeftMs(progress, this.clock.now());
    const timeout = timeLeft === null ? undefined : AbortSignal.timeout(timeLeft);
    // An answer that is cut short has to be paid for again, so a stopping server lets it finish.
    const { graceOver } = this.shutdown;
    const signal = AbortSignal.any([terminated.signal, graceOver, ...(timeout ? [timeout] : [])]);
    const outcome = await this.ask(step, target, signal);

    const hasTimedOut = timeout?.aborted ?? false;
    const result = { run, outcome, progress, earlierCalls, target, hasTimedOut };
    // The answer has been paid for, so it is kept until the database is back.
    await outlastOutage(graceOver, () => this.recorder.record(job, result));
  }

  giveUp(job: RunStep): Promise<void> {
    const error = "A step of the run failed again and again. The server's log has the cause.";
    return this.recorder.stop(job, { status: 'FAILED', error });
  }

  private async ask(
    { run, history, tools }: StepInput,
    target: ModelTarget,
    signal: AbortSignal,
  ): Promise<ModelOutcome> {
    const { id: runId, sessionId, definition } = run;
    const prompt = promptFrom(await this.runs.conversationOf(SYSTEM, run, history), {
      instructions: definition.instructions,
      author: authorOf(definition),
      needsUniqueCallIds: KINDS[target.provider.kind].needsUniqueCallIds ?? false,
    });

    using draft = new Draft({ sessionId, runId, afterSeq: history.length }, this.bus, this.masker);
    return await this.models.call(target, {
      reasoning: definition.reasoning,
      prompt,
      tools: tools.map((tool) => toFunctionTool(tool)),
      signal,
      onDelta: (kind, text) => draft.add(kind, text),
    });
  }
}
