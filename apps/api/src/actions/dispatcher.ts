import { Injectable } from '@nestjs/common';
import type { SessionWriter } from '../ledger/index.ts';
import {
  Jobs,
  laneOf,
  Slot,
  type HeadStart,
  type JobType,
  type TxCtx,
  type Work,
} from '../platform/index.ts';
import type { AnyTool } from '../tools/index.ts';

export interface ExecuteAction {
  actionId: string;
  sessionId: string;
}

export const EXECUTE_ACTION: JobType<ExecuteAction> = {
  name: 'execute-action',
  concurrency: 256,
  isUrgent: true,
};

type EarlyClaim = (ctx: TxCtx, job: ExecuteAction, tool?: AnyTool) => Promise<Work | undefined>;

/** Hands a ready action to a worker. */
@Injectable()
export class Dispatcher {
  readonly earlyClaim = new Slot<EarlyClaim>('runner of actions');

  constructor(private readonly jobs: Jobs) {}

  /** Give the tool if this transaction has read it. */
  dispatch(ctx: TxCtx, session: SessionWriter, actionId: string, tool?: AnyTool): Promise<void> {
    return this.enqueue(ctx, session, actionId, { lane: laneOf(session.state), tool });
  }

  /** In a lane of its own, so that it waits behind none of its agent's other calls. */
  dispatchApproved(ctx: TxCtx, session: SessionWriter, actionId: string): Promise<void> {
    const lane = laneOf({ origin: 'APPROVED', agentId: session.state.agentId });
    return this.enqueue(ctx, session, actionId, { lane });
  }

  private enqueue(
    ctx: TxCtx,
    session: SessionWriter,
    actionId: string,
    { lane, tool }: { lane: string; tool?: AnyTool },
  ): Promise<void> {
    const job = { actionId, sessionId: session.state.id };
    const headStart: HeadStart = () => this.earlyClaim.get()(ctx, job, tool);
    return this.jobs.place(ctx, EXECUTE_ACTION, job, { lane, headStart });
  }
}
