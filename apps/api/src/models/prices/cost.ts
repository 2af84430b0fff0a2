import type { Usage } from '@signalbox/contracts';
import { listPrice, type ListedCall } from './price-list.ts';
import { dollarsAt, uncachedTokensOf, type Rates } from './rates.ts';

export interface Cost {
  costUsd: number | null;
  /** Which price was used, or why there is none. */
  priceSource: string | null;
}

export interface PricedCall extends ListedCall {
  usage: Usage | null;
}

const UNPRICED: Cost = { costUsd: null, priceSource: null };

export function costOf(call: PricedCall, override: Rates | undefined): Cost {
  const { usage } = call;
  if (!usage) return UNPRICED;

  // Clamping would hide that the provider counts differently from what we assume.
  if (uncachedTokensOf(usage) < 0)
    return { costUsd: null, priceSource: 'none: more cached than input tokens' };
  if (override) return { costUsd: rounded(dollarsAt(override, usage)), priceSource: 'override' };

  const listed = listPrice(call, usage);
  if (!listed) return UNPRICED;
  return { costUsd: rounded(listed.dollars), priceSource: `list: ${listed.entry}` };
}

function rounded(dollars: number): number {
  return Number(dollars.toFixed(12));
}
