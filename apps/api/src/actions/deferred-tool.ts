import type { JsonObject } from '@signalbox/contracts';
import type { SessionWriter } from '../ledger/index.ts';
import type { TxCtx } from '../platform/index.ts';
import { BuiltInTool } from '../tools/index.ts';
import type { Action } from './action-store.ts';

export interface DeferredCall extends Pick<Action, 'id' | 'runId' | 'timeLeftMs'> {
  arguments: JsonObject;
}

/** A tool whose work is rows and jobs of its own, so that no worker waits for its result. */
export abstract class DeferredTool extends BuiltInTool {
  /**
   * Runs in the transaction that records the intent, and so exactly once. Whatever ends the work
   * settles the action. If it cannot begin, it writes nothing and says why.
   */
  abstract begin(
    ctx: TxCtx,
    session: SessionWriter,
    call: DeferredCall,
  ): Promise<string | undefined>;

  run(): Promise<never> {
    return Promise.reject(new Error(`${this.name} can only be begun by the action path.`));
  }
}
