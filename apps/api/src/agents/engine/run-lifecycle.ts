import { Injectable } from '@nestjs/common';
import { isLive, type EventData } from '@signalbox/contracts';
import { ActionsService } from '../../actions/index.ts';
import { Termination, type SessionWriter } from '../../ledger/index.ts';
import {
  Bus,
  Jobs,
  laneOf,
  Masker,
  Slot,
  SYSTEM_ACTOR,
  type Channel,
  type HeadStart,
  type JobType,
  type TxCtx,
} from '../../platform/index.ts';
import { RunStore, type ClosedRun, type NewRun, type RunRow } from './run-store.ts';

export interface RunStep {
  runId: string;
  sessionId: string;
  step: number;
}

export const RUN_STEP: JobType<RunStep> = { name: 'run-step', concurrency: 256, isUrgent: true };

/** The run has ended, or can only wait for a person. */
export function restOf(runId: string): Channel<null> {
  return { name: `at-rest:${runId}` };
}

export type RunEnding = Exclude<EventData<'run.finished'>['status'], 'REJECTED'>;

export interface EndedRun {
  status: RunEnding;
  error: string | null;
  /** The model's last words, unmasked. */
  answer?: string;
}

type OnNestedEnd = (ctx: TxCtx, session: SessionWriter, ended: EndedRun) => Promise<void>;

export interface DelegatedEnd extends EndedRun {
  /** The team's run, and its call. */
  delegatedBy: string;
  actionId: string;
}

type OnDelegatedEnd = (ctx: TxCtx, child: SessionWriter, ended: DelegatedEnd) => Promise<void>;

const RUN_STATUS: Record<RunEnding, RunRow['status']> = {
  COMPLETED: 'COMPLETED',
  FAILED: 'FAILED',
  TIMEOUT: 'FAILED',
  TERMINATED: 'CANCELLED',
};

/**
 * What comes next for a run. Each model call and each tool call is a job of its own, enqueued with
 * the event before it, so between them a run is nothing but rows.
 */
@Injectable()
export class RunLifecycle {
  /** Told, in the same transaction, that a run inside another has ended. */
  readonly onNestedEnd = new Slot<OnNestedEnd>('handler of nested runs');
  /** Likewise for a run that a team has delegated. */
  readonly onDelegatedEnd = new Slot<OnDelegatedEnd>('handler of delegated runs');
  /** Takes a step that this server has kept, for which it need not look the run up first. */
  readonly keptStep = new Slot<(job: RunStep, run: NewRun) => Promise<void>>('runner of steps');

  constructor(
    private readonly actions: ActionsService,
    private readonly bus: Bus,
    private readonly jobs: Jobs,
    private readonly masker: Masker,
    private readonly runs: RunStore,
    private readonly termination: Termination,
  ) {
    actions.onSettled((ctx, session, { runId }) => this.resumeIfIdle(ctx, session, runId));
    termination.onTerminate((ctx, session, error) =>
      this.finish(ctx, session, { status: 'TERMINATED', error }),
    );
  }

  schedule(
    ctx: TxCtx,
    session: SessionWriter,
    run: NewRun & Pick<RunRow, 'step'>,
    delayMs = 0,
  ): Promise<void> {
    const job = { runId: run.id, sessionId: session.state.id, step: run.step };
    const headStart: HeadStart = () => Promise.resolve(() => this.keptStep.get()(job, run));
    return this.jobs.place(ctx, RUN_STEP, job, { lane: laneOf(session.state), delayMs, headStart });
  }

  /** The model goes on once every call has its result. Under the session's lock, one caller sees that. */
  async resumeIfIdle(ctx: TxCtx, session: SessionWriter, runId: string): Promise<void> {
    if (!isLive(session.state.status)) return;
    const [{ held, underWay, deferred }, run] = await Promise.all([
      this.actions.countOpen(ctx, session.state.id),
      this.runs.find(ctx, runId),
    ]);
    if (underWay > deferred) return;
    if (held + deferred > 0) return this.announceRest(ctx, session, runId);
    if (run) await this.schedule(ctx, session, run);
  }

  /** Ends the agent's run that is open in the session, if there is one. */
  async finish(ctx: TxCtx, session: SessionWriter, ended: EndedRun): Promise<void> {
    const error = ended.error && this.masker.maskText(ended.error);
    const run = await this.runs.close(ctx, session.state.id, RUN_STATUS[ended.status], error);
    if (run) await this.windUp(ctx, session, run, ended);
  }

  /** Likewise, without a round trip, for a run that this transaction has found open. */
  complete(ctx: TxCtx, session: SessionWriter, run: RunRow, answer: string): Promise<void> {
    const ended = { status: 'COMPLETED', error: null, answer } as const;
    return this.windUp(ctx, session, this.runs.complete(ctx, run), ended);
  }

  private async windUp(
    ctx: TxCtx,
    session: SessionWriter,
    run: ClosedRun,
    ended: EndedRun,
  ): Promise<void> {
    const { status } = ended;
    const error = ended.error && this.masker.maskText(ended.error);
    const { id: runId, parentRunId, actionId, runsAbove } = run;
    const parent = parentRunId === null ? {} : { parentRunId };
    session.append(SYSTEM_ACTOR, 'run.finished', { runId, ...parent, status, error });
    this.bus.publishAfterCommit(ctx, restOf(runId), null);
    if (run.isTeam)
      await this.termination.endChildren(
        ctx,
        session,
        'The run that delegated this work has ended.',
      );
    if (parentRunId !== null) await this.onNestedEnd.get()(ctx, session, ended);

    const delegatedBy = runsAbove.at(-1);
    if (actionId !== null && delegatedBy !== undefined)
      await this.onDelegatedEnd.get()(ctx, session, { ...ended, actionId, delegatedBy });
  }

  /** A member that can only wait may be the last thing that kept the teams above it going. */
  private async announceRest(ctx: TxCtx, session: SessionWriter, runId: string): Promise<void> {
    this.bus.publishAfterCommit(ctx, restOf(runId), null);
    const { parent, state } = session;
    if (!parent || !(await this.runs.isAtRest(ctx, runId))) return;

    parent.append(SYSTEM_ACTOR, 'delegation.paused', { childSessionId: state.id });
    const delegatedBy = (await this.runs.find(ctx, runId))?.runsAbove.at(-1);
    if (delegatedBy !== undefined) await this.announceRest(ctx, parent, delegatedBy);
  }
}
