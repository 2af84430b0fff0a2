import type { Price, Usage } from '@signalbox/contracts';

export type Rates = Pick<
  Price,
  'inputPerMillion' | 'outputPerMillion' | 'cacheReadPerMillion' | 'cacheWritePerMillion'
>;

export function uncachedTokensOf(usage: Usage): number {
  return usage.inputTokens - usage.cacheReadTokens - usage.cacheWriteTokens;
}

export function dollarsAt(rates: Rates, usage: Usage): number {
  const { inputPerMillion, outputPerMillion, cacheReadPerMillion, cacheWritePerMillion } = rates;
  const millionths =
    uncachedTokensOf(usage) * inputPerMillion +
    usage.cacheReadTokens * (cacheReadPerMillion ?? inputPerMillion) +
    usage.cacheWriteTokens * (cacheWritePerMillion ?? inputPerMillion) +
    usage.outputTokens * outputPerMillion;
  return millionths / 1e6;
}
