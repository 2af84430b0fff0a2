import { Injectable } from '@nestjs/common';
import { describeRate } from '@signalbox/contracts';
import { CallCounter, type TxCtx } from '../../platform/index.ts';
import { limitsOf, type AnyTool } from '../built-in-tool.ts';

export interface OverRate {
  reason: string;
  retryAfterSeconds: number;
}

/** Holds a tool to its rates, for all its callers together. */
@Injectable()
export class ToolRates {
  constructor(private readonly counter: CallCounter) {}

  /** Counts a call that is about to run, unless it is one too many. */
  async take(ctx: TxCtx, tool: AnyTool): Promise<OverRate | undefined> {
    const { rates = [] } = limitsOf(tool);
    const full = await this.counter.take(ctx, { subject: `tool ${tool.id}`, rates, lock: 'tools' });
    if (!full) return undefined;

    const wait = `${full.waitSeconds} second${full.waitSeconds === 1 ? '' : 's'}`;
    return {
      reason: `The tool ${tool.name} has reached its limit of ${describeRate(full)}. Try again in ${wait}.`,
      retryAfterSeconds: full.waitSeconds,
    };
  }
}
