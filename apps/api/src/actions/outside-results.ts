import { Injectable } from '@nestjs/common';
import { Bus, Masker, waitUntil, type Channel, type Ctx, type TxCtx } from '../platform/index.ts';
import type { ToolResult } from '../tools/index.ts';
import { ActionStore } from './action-store.ts';

/** Only this server's own message holds the result, which may be large and is not masked. */
function outcomeOf(actionId: string): Channel<ToolResult | null> {
  return { name: `outcome:${actionId}` };
}

/** Brings an action's result to the outside caller that waits for it, or that asks again later. */
@Injectable()
export class OutsideResults {
  constructor(
    private readonly bus: Bus,
    private readonly masker: Masker,
    private readonly store: ActionStore,
  ) {}

  /** The caller gets what a hosted agent's model would: all but Signalbox's own credentials. */
  keep(ctx: TxCtx, actionId: string, given: ToolResult): void {
    const result = {
      ...given,
      output: this.masker.scrub(given.output),
      error: given.error && this.masker.maskText(given.error),
    };
    this.store.keepResult(ctx, actionId, result);

    const channel = outcomeOf(actionId);
    ctx.tx.afterCommit(() => this.bus.deliver(channel.name, result));
    this.bus.publishAfterCommit(ctx, channel, null);
  }

  /** Null if the signal fires first. A new action has no result yet, which saves a look. */
  async await(
    ctx: Ctx,
    { actionId, isNew }: { actionId: string; isNew: boolean },
    signal: AbortSignal,
  ): Promise<ToolResult | null> {
    const on = outcomeOf(actionId);
    let result: ToolResult | null = null;
    using _handedOver = this.bus.subscribe(on, (told) => {
      result ??= told;
    });

    const hasResult = async (): Promise<boolean> => {
      result ??= this.store.resultOf(await this.store.get(ctx, actionId));
      return result !== null;
    };
    await waitUntil(this.bus, { on, until: hasResult, signal, waitsFirst: isNew });
    return result;
  }
}
