import type { AgentLimits, EventData } from '@signalbox/contracts';
import { inDollars, inTokens, type Trip } from './trip.ts';

export type ModelCall = Pick<EventData<'message.assistant'>, 'usage' | 'costUsd'>;

export function tokensOf({ usage }: ModelCall): number {
  return usage ? usage.inputTokens + usage.outputTokens : 0;
}

/** Adds dollars without leaving binary fractions in the sum. */
export function addDollars(a: number, b: number): number {
  return Number((a + b).toFixed(12));
}

/** The limit that an agent's calls in one session have reached, if they have. */
export function limitSpentIn(calls: ModelCall[], limits: AgentLimits): Trip | undefined {
  const tokens = calls.reduce((sum, call) => sum + tokensOf(call), 0);
  const costUsd = calls.reduce((sum, call) => addDollars(sum, call.costUsd ?? 0), 0);
  return limitReachedBy({ tokens, costUsd }, limits);
}

export function limitReachedBy(
  { tokens, costUsd }: { tokens: number; costUsd: number },
  { maxTokens, maxCostUsd }: AgentLimits,
): Trip | undefined {
  if (maxTokens !== undefined && tokens >= maxTokens) {
    return {
      brake: 'MAX_TOKENS',
      reason: `The session has used ${inTokens(tokens)}, and its limit is ${inTokens(maxTokens)} (maxTokens).`,
    };
  }
  if (maxCostUsd !== undefined && costUsd >= maxCostUsd) {
    return {
      brake: 'MAX_COST',
      reason: `The session has cost ${inDollars(costUsd)}, and its limit is ${inDollars(maxCostUsd)} (maxCostUsd).`,
    };
  }
  return undefined;
}
