import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import { Brakes, limitSpentIn, loopIn } from '../../brakes/index.ts';
import { Draft, Ledger, Termination } from '../../ledger/index.ts';
import { KINDS, ModelCaller, type ModelOutcome, type ProviderRow } from '../../models/index.ts';
import { Bus, Clock, Jobs, Masker, SYSTEM, type JobHandler } from '../../platform/index.ts';
import { routedIn } from '../teams/routing.ts';
import { TeamLimits } from '../teams/team-limits.ts';
import { KnowledgeStep } from './knowledge-step.ts';
import { callsOf, limitReached, progressOf, timeLeftMs } from './progress.ts';
import { promptFrom, toFunctionTool } from './prompt.ts';
import { authorOf } from './replay.ts';
import { RUN_STEP, type RunStep } from './run-lifecycle.ts';
import { RunStore, spenderOf, type RunRow } from './run-store.ts';
import { RunTools } from './run-tools.ts';
import { StepRecorder } from './step-recorder.ts';

/** One model call of a run. A crash loses nothing, because a model call may simply be repeated. */
@Injectable()
export class StepRunner implements JobHandler<RunStep> {
  constructor(
    private readonly brakes: Brakes,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly knowledge: KnowledgeStep,
    private readonly ledger: Ledger,
    private readonly masker: Masker,
    private readonly models: ModelCaller,
    private readonly recorder: StepRecorder,
    private readonly runs: RunStore,
    private readonly teamLimits: TeamLimits,
    private readonly termination: Termination,
    private readonly tools: RunTools,
    jobs: Jobs,
  ) {
    jobs.handle(RUN_STEP, this);
  }

  async run(job: RunStep, stopping: AbortSignal): Promise<void> {
    using terminated = this.termination.watch(job.sessionId);
    const run = await this.runs.find(SYSTEM, job.runId);
    if (run?.status !== 'RUNNING' || run.step !== job.step) return;

    const { limits, providerId, model } = run.definition;
    const history = await this.ledger.history(SYSTEM, run.sessionId);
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
      (await this.brakes.beforeModelCall(SYSTEM, spenderOf(run)));
    if (trip) return await this.recorder.stop(job, trip);

    const progress = progressOf(history, run.id, limits);
    const stop = limitReached(progress, limits, this.clock.now());
    const provider = await this.models.findProvider(SYSTEM, providerId);
    if (stop || !provider) {
      await this.recorder.stop(
        job,
        stop ?? { status: 'FAILED', error: "The run's provider has been deleted." },
      );
      return;
    }

    const timeLeft = timeLeftMs(progress, this.clock.now());
    const timeout = timeLeft === null ? undefined : AbortSignal.timeout(timeLeft);
    const signal = AbortSignal.any([terminated.signal, stopping, ...(timeout ? [timeout] : [])]);
    const outcome = await this.ask(run, { provider, model }, history, signal);

    const hasTimedOut = timeout?.aborted ?? false;
    await this.recorder.record(job, {
      outcome,
      progress,
      earlierCalls,
      providerName: provider.name,
      model,
      hasTimedOut,
    });
  }

  giveUp(job: RunStep): Promise<void> {
    const error = "A step of the run failed again and again. The server's log has the cause.";
    return this.recorder.stop(job, { status: 'FAILED', error });
  }

  private async ask(
    run: RunRow,
    { provider, model }: { provider: ProviderRow; model: string },
    history: SessionEvent[],
    signal: AbortSignal,
  ): Promise<ModelOutcome> {
    const { id: runId, sessionId, definition } = run;
    const tools = await this.tools.of(SYSTEM, definition);
    const prompt = promptFrom(await this.runs.conversationOf(SYSTEM, run, history), {
      instructions: definition.instructions,
      author: authorOf(definition),
      needsUniqueCallIds: KINDS[provider.kind].needsUniqueCallIds ?? false,
    });

    using draft = new Draft({ sessionId, runId, afterSeq: history.length }, this.bus, this.masker);
    return await this.models.call(provider, {
      model,
      reasoning: definition.reasoning,
      prompt,
      tools: tools.map((tool) => toFunctionTool(tool)),
      signal,
      onDelta: (kind, text) => draft.add(kind, text),
    });
  }
}
