import { Injectable } from '@nestjs/common';
import { isLive, type JsonObject } from '@signalbox/contracts';
import { Brakes, EmergencyStop } from '../brakes/index.ts';
import { Ledger, Termination, type SessionWriter } from '../ledger/index.ts';
import {
  Database,
  Jobs,
  outlastOutage,
  Shutdown,
  SYSTEM,
  SYSTEM_ACTOR,
  type JobHandler,
  type TxCtx,
  type Work,
} from '../platform/index.ts';
import {
  AnswerCache,
  limitsOf,
  ToolExecutor,
  ToolRates,
  ToolRegistry,
  whyNotRunnable,
  type AnyTool,
  type CachePlace,
  type Settle,
  type ToolResult,
} from '../tools/index.ts';
import { ActionStore, type Action } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { DeferredTool } from './deferred-tool.ts';
import { Dispatcher, EXECUTE_ACTION, type ExecuteAction, type Known } from './dispatcher.ts';
import { INTERRUPTED, overRate, refused } from './outcomes.ts';

interface Claim {
  action: Action;
  tool: AnyTool;
  given: JsonObject;
  place: CachePlace | undefined;
}

/** Records the intent, acts, records the outcome. A crash in between never repeats a side effect. */
@Injectable()
export class ActionRunner implements JobHandler<ExecuteAction> {
  constructor(
    private readonly db: Database,
    private readonly actions: ActionsService,
    private readonly answers: AnswerCache,
    private readonly brakes: Brakes,
    private readonly emergencyStop: EmergencyStop,
    private readonly executor: ToolExecutor,
    private readonly ledger: Ledger,
    private readonly rates: ToolRates,
    private readonly shutdown: Shutdown,
    private readonly store: ActionStore,
    private readonly termination: Termination,
    private readonly tools: ToolRegistry,
    dispatcher: Dispatcher,
    jobs: Jobs,
  ) {
    jobs.handle(EXECUTE_ACTION, this);
    dispatcher.earlyClaim.fill((ctx, job, known) => this.claimEarly(ctx, job, known));
  }

  async run(job: ExecuteAction): Promise<void> {
    using terminated = this.termination.watch(job.sessionId);
    const claim = await this.db.transact(SYSTEM, (ctx) => this.claim(ctx, job));
    if (claim) await this.act(job, claim, terminated.signal);
  }

  giveUp({ actionId, sessionId }: ExecuteAction): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) =>
      this.actions.settle(ctx, await this.ledger.lock(ctx, sessionId), actionId, INTERRUPTED),
    );
  }

  private async act(job: ExecuteAction, claim: Claim, terminated: AbortSignal): Promise<void> {
    const { action, tool, given } = claim;
    try {
      const outcome = await this.executor.execute(tool, {
        ...job,
        agentId: action.agentId,
        runId: action.runId,
        arguments: given,
        timeoutMs: Math.min(tool.timeoutMs, action.timeLeftMs ?? Infinity),
        // Cutting a request short leaves its outcome unknown, so a stopping server lets it finish.
        signal: AbortSignal.any([terminated, this.shutdown.graceOver]),
      });
      // Only this process knows the outcome. Without it the call would be recorded as unknown.
      await outlastOutage(this.shutdown.graceOver, () => this.settle(claim, outcome));
    } catch (error) {
      // The termination has already recorded this action's outcome.
      if (!terminated.aborted) throw error;
    }
  }

  /** Records the intent in the transaction that let the call through, if nothing can come between. */
  private async claimEarly(
    ctx: TxCtx,
    job: ExecuteAction,
    known: Known,
  ): Promise<Work | undefined> {
    const [tool, isStopped] = await Promise.all([
      known.tool ??
        this.store.get(ctx, job.actionId).then((ready) => this.tools.byId(ctx, ready.toolId)),
      known.conditions?.isStopped ?? this.emergencyStop.trip(ctx).then(Boolean),
    ]);
    if (isStopped || !tool || !isSimplySent(tool)) return undefined;

    const action = await this.store.move(ctx, job.actionId, 'SENT');
    if (!action) return undefined;
    recordIntent(await this.ledger.lock(ctx, job.sessionId), action, tool);

    const claim = { action, tool, given: this.store.argumentsOf(action), place: undefined };
    const watch = this.termination.watch(job.sessionId);
    ctx.tx.afterFailure(() => watch[Symbol.dispose]());
    return async () => {
      using terminated = watch;
      await this.act(job, claim, terminated.signal);
    };
  }

  private async claim(
    ctx: TxCtx,
    { actionId, sessionId }: ExecuteAction,
  ): Promise<Claim | undefined> {
    const session = await this.ledger.lock(ctx, sessionId);
    const trip = isLive(session.state.status) && (await this.emergencyStop.trip(ctx));
    if (trip) await this.brakes.trip(ctx, session, trip, null);

    const action = await this.store.move(ctx, actionId, 'SENT');
    if (!action) return undefined;

    const tool = await this.tools.byId(ctx, action.toolId);
    const isUnsafeRepeat = action.attempts > 1 && !tool?.idempotent;
    if (isUnsafeRepeat || !tool) {
      const result = isUnsafeRepeat ? INTERRUPTED : refused('it has been deleted');
      await this.actions.settle(ctx, session, actionId, result);
      return undefined;
    }

    const given = this.store.argumentsOf(action);
    // What a person approved really runs, and its answer serves no call that nobody approved.
    const place = action.holding ? undefined : this.answers.placeOf(tool, given);
    const instead = action.attempts === 1 && (await this.inPlaceOfRunning(ctx, tool, place));
    if (instead) {
      await this.actions.settle(ctx, session, actionId, instead);
      return undefined;
    }

    recordIntent(session, action, tool);
    if (!(tool instanceof DeferredTool)) return { action, tool, given, place };
    await this.defer(ctx, session, action, tool);
    return undefined;
  }

  private async defer(
    ctx: TxCtx,
    session: SessionWriter,
    action: Action,
    tool: DeferredTool,
  ): Promise<void> {
    const call = { ...action, arguments: this.store.argumentsOf(action) };
    const obstacle = await tool.begin(ctx, session, call);
    if (obstacle === undefined) await this.store.move(ctx, action.id, 'DEFERRED');
    else await this.actions.settle(ctx, session, action.id, refused(obstacle));
  }

  /** A rate is counted only here, so that calls which were approved together cannot exceed it. */
  private async inPlaceOfRunning(
    ctx: TxCtx,
    tool: AnyTool,
    place: CachePlace | undefined,
  ): Promise<ToolResult | undefined> {
    if (whyNotRunnable(tool)) return undefined;
    const cached = place && (await this.answers.find(ctx, place));
    if (cached) return cached;
    const over = await this.rates.take(ctx, tool);
    return over && overRate(over);
  }

  private settle({ action: sent, place }: Claim, outcome: ToolResult | Settle): Promise<void> {
    const record = async (ctx: TxCtx): Promise<void> => {
      const [session, action] = await Promise.all([
        this.ledger.lock(ctx, sent.sessionId),
        this.store.finish(ctx, sent),
      ]);
      if (action) await this.actions.conclude(ctx, session, action, { outcome });
      if (place && typeof outcome !== 'function') await this.answers.keep(ctx, place, outcome);
    };
    // A run's listeners and a built-in tool's last step were not written to go on from guesses.
    const isRepeatable = sent.runId === null && typeof outcome !== 'function';
    return isRepeatable
      ? this.db.transactGuessing(SYSTEM, record)
      : this.db.transact(SYSTEM, record);
  }
}

/** Any other may be answered in its place, or takes locks of its own. */
function isSimplySent(tool: AnyTool): boolean {
  const { rates = [], cache } = limitsOf(tool);
  return rates.length === 0 && !cache && !(tool instanceof DeferredTool);
}

function recordIntent(session: SessionWriter, action: Action, tool: AnyTool): void {
  const { id: actionId, runId, attempts: attempt } = action;
  session.append(SYSTEM_ACTOR, 'tool.started', { runId, actionId, tool: tool.name, attempt });
}
