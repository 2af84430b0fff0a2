import { Injectable } from '@nestjs/common';
import { isLive, type Replacement } from '@signalbox/contracts';
import { ActionsService, type Settled } from '../../actions/index.ts';
import { RunLifecycle, type EndedRun } from '../../agents/index.ts';
import { Termination, type SessionWriter } from '../../ledger/index.ts';
import type { TxCtx } from '../../platform/index.ts';
import { RunFlow, type OpenStep } from './run-flow.ts';
import { StepRunStore } from './step-run-store.ts';

/** Ends a step in the transaction that ends its agent's run, its tool call or its session. */
@Injectable()
export class StepEndings {
  constructor(
    private readonly actions: ActionsService,
    private readonly agents: RunLifecycle,
    private readonly flow: RunFlow,
    private readonly stepRuns: StepRunStore,
    termination: Termination,
  ) {
    actions.onSettled((ctx, session, settled) => this.afterAction(ctx, session, settled));
    agents.onNestedEnd.fill((ctx, session, ended) => this.afterAgent(ctx, session, ended));
    termination.onTerminate((ctx, session, reason) => this.afterTermination(ctx, session, reason));
  }

  private async afterAgent(ctx: TxCtx, session: SessionWriter, ended: EndedRun): Promise<void> {
    const open = await this.liveStep(ctx, session);
    if (!open || isReplaced(open)) return;
    if (ended.status === 'COMPLETED') await this.flow.complete(open, ended.answer ?? '');
    else await this.flow.fail(open, ended.error ?? '', ended.status);
  }

  private async afterAction(ctx: TxCtx, session: SessionWriter, settled: Settled): Promise<void> {
    // A reviewer can also give the step's output at a call that a member of its team holds.
    const open = await this.liveStep(ctx, settled.replacement ? session.root : session);
    if (!open) return;
    if (settled.replacement) return this.replace(open, settled.replacement);
    if (isReplaced(open)) return this.completeOnceIdle(ctx, session);
    if (open.step.type !== 'TOOL') return;

    const { status, output, error } = settled.result;
    if (status === 'SUCCESS') await this.flow.complete(open, output);
    else if (status === 'REJECTED') await this.flow.stop(open, 'REJECTED', error ?? '');
    else await this.flow.fail(open, error ?? '');
  }

  private async replace(
    { ctx, session, stepRun }: OpenStep,
    { output }: Replacement,
  ): Promise<void> {
    await this.stepRuns.presetOutput(ctx, stepRun.id, output);
    await this.agents.finish(ctx, session, {
      status: 'TERMINATED',
      error: "A reviewer gave the step's output.",
    });
    await this.actions.cancelHeld(ctx, session);
    await this.completeOnceIdle(ctx, session);
  }

  /** Another call of the same agent may be on its way, and the next step must not overtake it. */
  private async completeOnceIdle(ctx: TxCtx, session: SessionWriter): Promise<void> {
    const { held, underWay } = await this.actions.countOpen(ctx, session.state.id);
    const open = held + underWay === 0 ? await this.liveStep(ctx, session) : undefined;
    if (open) await this.flow.complete(open, this.stepRuns.outputOf(open.stepRun));
  }

  private async afterTermination(
    ctx: TxCtx,
    session: SessionWriter,
    reason: string,
  ): Promise<void> {
    const step = await this.flow.openStep(ctx, session);
    if (step) return this.flow.stop(step, 'TERMINATED', reason);
    const run = await this.flow.openRun(ctx, session);
    if (run) await this.flow.end(run, 'TERMINATED', reason);
  }

  /** A termination ends actions and runs too, and then has the last word on the step. */
  private async liveStep(ctx: TxCtx, session: SessionWriter): Promise<OpenStep | undefined> {
    return isLive(session.state.status) ? this.flow.openStep(ctx, session) : undefined;
  }
}

function isReplaced({ stepRun }: OpenStep): boolean {
  return stepRun.sealedOutput !== null;
}
