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
import type { Conditions } from './proposal.ts';

export interface ExecuteAction {
  actionId: string;
  sessionId: string;
}

export const EXECUTE_ACTION: JobType<ExecuteAction> = {
  name: 'execute-action',
  concurrency: 256,
  isUrgent: true,
};

/** What the transaction has read already. */
export interface Known {
  tool?: AnyTool;
  conditions?: Conditions;
}

type EarlyClaim = (ctx: TxCtx, job: ExecuteAction, known: Known) => Promise<Work | undefined>;

/** Hands a ready action to a worker. */
@Injectable()
export class Dispatcher {
  readonly earlyClaim = new Slot<EarlyClaim>('runner of actions');

  constructor(private readonly jobs: Jobs) {}

  dispatch(ctx: TxCtx, session: SessionWriter, actionId: string, known: Known): Promise<void> {
    return this.enqueue(ctx, session, actionId, { lane: laneOf(session.state), known });
  }

  /** In a lane of its own, so that it waits behind none of its agent's other calls. */
  dispatchApproved(
    ctx: TxCtx,
    session: SessionWriter,
    actionId: string,
    known: Known = {},
  ): Promise<void> {
    const lane = laneOf({ origin: 'APPROVED', agentId: session.state.agentId });
    return this.enqueue(ctx, session, actionId, { lane, known });
  }

  private enqueue(
    ctx: TxCtx,
    session: SessionWriter,
    actionId: string,
    { lane, known }: { lane: string; known: Known },
  ): Promise<void> {
    const job = { actionId, sessionId: session.state.id };
    const headStart: HeadStart = () => this.earlyClaim.get()(ctx, job, known);
    return this.jobs.place(ctx, EXECUTE_ACTION, job, { lane, headStart });
  }
}
