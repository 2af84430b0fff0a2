import { Injectable } from '@nestjs/common';
import type { SessionWriter } from '../ledger/index.ts';
import { Jobs, Slot, type JobType, type TxCtx, type Work } from '../platform/index.ts';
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
    const job = { actionId, sessionId: session.state.id };
    return this.jobs.enqueueWithHeadStart(ctx, EXECUTE_ACTION, job, () =>
      this.earlyClaim.get()(ctx, job, tool),
    );
  }
}
