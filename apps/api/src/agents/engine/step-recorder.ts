import { Injectable } from '@nestjs/common';
import { jsonToText, LIMITS } from '@signalbox/contracts';
import { Brakes, limitSpentIn, Spending, type ModelCall, type Trip } from '../../brakes/index.ts';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import type { Failure, ModelOutcome, ModelTarget } from '../../models/index.ts';
import { Clock, Database, Masker, SYSTEM, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';
import type { Routed } from '../teams/routing.ts';
import { TeamLimits, type TeamTrip } from '../teams/team-limits.ts';
import { retryDelayMs } from './backoff.ts';
import { CallProposer, type PreparedCalls } from './call-proposer.ts';
import { timedOut, timeLeftMs, type Progress, type Stop } from './progress.ts';
import { authorOf, toReplayFields } from './replay.ts';
import { RunLifecycle, type RunStep } from './run-lifecycle.ts';
import { actorOf, RunStore, spenderOf, type RunRow } from './run-store.ts';

export interface StepResult {
  run: RunRow;
  outcome: ModelOutcome;
  progress: Progress;
  earlierCalls: ModelCall[];
  target: ModelTarget;
  hasTimedOut: boolean;
}

/** A step that this transaction has claimed. */
interface Step extends StepResult {
  ctx: TxCtx;
  session: SessionWriter;
  /** Set if the model asked for tools. */
  calls: PreparedCalls | undefined;
}

const SERVER_STOPPED: Failure = {
  type: 'failed',
  message: 'The server stopped during the call.',
  retryable: true,
};

const NOT_ROUTED: Stop = {
  status: 'FAILED',
  error: 'The router handed the request to none of its members.',
};

const NO_MODEL_CALL = {
  thinking: null,
  model: null,
  provider: null,
  usage: null,
  costUsd: null,
  priceSource: null,
  latencyMs: null,
  finishReason: 'stop',
  partial: false,
};

/** Writes what a model call gave, and what follows from it, in one transaction. */
@Injectable()
export class StepRecorder {
  constructor(
    private readonly db: Database,
    private readonly brakes: Brakes,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly lifecycle: RunLifecycle,
    private readonly masker: Masker,
    private readonly proposer: CallProposer,
    private readonly runs: RunStore,
    private readonly spending: Spending,
    private readonly teamLimits: TeamLimits,
  ) {}

  record(job: RunStep, result: StepResult): Promise<void> {
    const { answer, ending } = result.outcome;
    const wasRefused = ending.type === 'failed' && answer.characters === 0;
    const content = wasRefused ? null : this.masker.maskText(answer.text);

    return this.db.transact(SYSTEM, async (ctx) => {
      const [session, run, account, calls] = await Promise.all([
        this.ledger.lock(ctx, job.sessionId),
        this.runs.claimStep(ctx, job.runId, job.step, content),
        this.spending.lockAccount(ctx, spenderOf(result.run)),
        answer.calls.length > 0
          ? this.proposer.prepare(ctx, result.run.definition, answer.calls)
          : undefined,
      ]);
      if (!run) return;

      const step = { ...result, ctx, session, run, calls };
      // Also after a termination: the trace keeps what the model had written, and what that cost.
      if (!wasRefused) {
        appendAnswer(step);
        const { usage, costUsd } = result.outcome;
        const spend = { usage, costUsd, model: result.target.model, origin: session.state.origin };
        await this.spending.charge(ctx, account, [spend]);
      }
      if (run.status === 'RUNNING') await this.goOn(step);
    });
  }

  /** Ends the run in place of the step. */
  stop(job: RunStep, stop: Stop | Trip | TeamTrip): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const session = await this.ledger.lock(ctx, job.sessionId);
      const run = await this.runs.claimStep(ctx, job.runId, job.step, null);
      if (run?.status === 'RUNNING') await this.end({ ctx, session, run }, stop);
    });
  }

  /** Ends a router's run as its member's ended, in place of the step. */
  relay(job: RunStep, { started, result }: Routed): Promise<void> {
    if (result?.status !== 'SUCCESS') {
      const status = result?.status === 'TIMEOUT' ? 'TIMEOUT' : 'FAILED';
      return this.stop(job, { status, error: result?.error ?? 'The member gave no answer.' });
    }

    const answer = jsonToText(result.output);
    return this.db.transact(SYSTEM, async (ctx) => {
      const session = await this.ledger.lock(ctx, job.sessionId);
      const run = await this.runs.claimStep(ctx, job.runId, job.step, this.masker.maskText(answer));
      if (run?.status !== 'RUNNING') return;

      session.append(actorOf(run), 'message.assistant', {
        ...NO_MODEL_CALL,
        runId: run.id,
        text: answer,
        answeredBy: { sessionId: started.childSessionId, agentName: started.agentName },
      });
      await this.lifecycle.complete(ctx, session, run, answer);
    });
  }

  private async goOn(step: Step): Promise<void> {
    const { answer, ending } = step.outcome;
    if (ending.type === 'failed') return this.retry(step, ending);
    if (ending.type === 'aborted') {
      return step.hasTimedOut
        ? this.end(step, timedOut(step.run.definition.limits))
        : this.retry(step, SERVER_STOPPED);
    }

    if (answer.finish?.reason.unified === 'content-filter') {
      return this.end(step, {
        status: 'FAILED',
        error: "The provider's content filter stopped the answer.",
      });
    }
    if (answer.calls.length > LIMITS.toolCallsPerTurn) {
      const error = `The model asked for ${answer.calls.length} tool calls at once; the limit is ${LIMITS.toolCallsPerTurn}.`;
      return this.end(step, { status: 'FAILED', error });
    }
    if (step.calls) {
      // No model would read the results, so the calls are not made.
      const trip =
        (await this.teamLimits.tripAbove(step.ctx, step.run, [step.outcome])) ??
        limitSpentIn([...step.earlierCalls, step.outcome], step.run.definition.limits);
      return trip ? this.end(step, trip) : this.proposer.propose(step.ctx, step, step.calls);
    }
    if (step.run.definition.team?.strategy === 'ROUTER') return this.end(step, NOT_ROUTED);
    return this.lifecycle.complete(step.ctx, step.session, step.run, answer.text);
  }

  private retry(step: Step, failure: Failure): Promise<void> {
    const { ctx, session, run, progress } = step;
    const attempt = progress.failures + 1;
    const backoffMs = retryDelayMs(failure, attempt);
    if (backoffMs === undefined)
      return this.end(step, { status: 'FAILED', error: failure.message });

    const delayMs = Math.min(backoffMs, timeLeftMs(progress, this.clock.now()) ?? Infinity);
    session.append(SYSTEM_ACTOR, 'model.retried', {
      runId: run.id,
      attempt,
      error: failure.message,
      delayMs,
    });
    return this.lifecycle.schedule(ctx, session, run, delayMs);
  }

  private async end(
    { ctx, session, run }: Pick<Step, 'ctx' | 'session' | 'run'>,
    stop: Stop | Trip | TeamTrip,
  ): Promise<void> {
    if ('team' in stop) {
      const { sessionId, definition } = stop.team;
      return this.brakes.trip(
        ctx,
        await this.ledger.lock(ctx, sessionId),
        stop,
        definition.groupId,
      );
    }
    if ('brake' in stop) return this.brakes.trip(ctx, session, stop, run.definition.groupId);
    return this.lifecycle.finish(ctx, session, stop);
  }
}

function appendAnswer({ session, run, outcome, target }: Step): void {
  const { answer, ending, usage, costUsd, priceSource, latencyMs } = outcome;
  const partial = ending.type !== 'finished';
  const message = {
    runId: run.id,
    text: answer.text,
    thinking: answer.thinking,
    model: target.model,
    provider: target.provider.name,
    usage,
    costUsd,
    priceSource,
    latencyMs,
    finishReason: partial ? null : (answer.finish?.reason.unified ?? null),
    partial,
  };
  const replay = partial ? {} : toReplayFields(answer, authorOf(run.definition));
  session.append(actorOf(run), 'message.assistant', message, replay);
}
