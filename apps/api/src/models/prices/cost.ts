import { calcPrice, type PriceCalculationResult, type Provider } from '@pydantic/genai-prices';
import type { Usage } from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import type { PriceRow } from './price.entity.ts';

export interface Cost {
  costUsd: number | null;
  /** Which price was used, or why there is none. */
  priceSource: string | null;
}

export interface PricedCall {
  model: string;
  /** Who sells the call, as far as that is known. */
  seller: { providerId?: string; providerApiUrl?: string };
  usage: Usage | null;
  at: Date;
}

const UNPRICED: Cost = { costUsd: null, priceSource: null };

const listings = new LRUCache<string, Provider | false>({ max: 1000 });

export function costOf(call: PricedCall, override: PriceRow | undefined): Cost {
  const { usage } = call;
  if (!usage) return UNPRICED;

  const uncached = usage.inputTokens - usage.cacheReadTokens - usage.cacheWriteTokens;
  // Clamping would hide that the provider counts differently from what we assume.
  if (uncached < 0) return { costUsd: null, priceSource: 'none: more cached than input tokens' };

  if (override) {
    const { inputPerMillion, outputPerMillion, cacheReadPerMillion, cacheWritePerMillion } =
      override;
    const millionths =
      uncached * inputPerMillion +
      usage.cacheReadTokens * (cacheReadPerMillion ?? inputPerMillion) +
      usage.cacheWriteTokens * (cacheWritePerMillion ?? inputPerMillion) +
      usage.outputTokens * outputPerMillion;
    return { costUsd: rounded(millionths / 1e6), priceSource: 'override' };
  }

  const listed = listPrice(call, usage);
  // The list names some models without giving them a price.
  if (!listed || Object.keys(listed.model_price).length === 0) return UNPRICED;
  return {
    costUsd: rounded(listed.total_price),
    priceSource: `list: ${listed.provider.id}/${listed.model.id}`,
  };
}

function listPrice({ model, seller, at }: PricedCall, usage: Usage): PriceCalculationResult {
  const tokens = {
    input_tokens: usage.inputTokens,
    cache_read_tokens: usage.cacheReadTokens,
    cache_write_tokens: usage.cacheWriteTokens,
    output_tokens: usage.outputTokens,
  };
  try {
    const provider = listingOf(model, seller);
    return provider ? calcPrice(tokens, model, { provider, timestamp: at }) : null;
  } catch {
    // An answer must never be lost over its price.
    return null;
  }
}

/** The model's seller, with no other model. Finding it is most of the work of a price. */
function listingOf(model: string, seller: PricedCall['seller']): Provider | false {
  const key = JSON.stringify([model, seller]);
  const known = listings.get(key);
  if (known !== undefined) return known;

  // Behind an address that the list does not know, such as a proxy's, the name has to do. But a
  // name with a tag, such as mistral:7b, is Ollama's, and its maker's price does not apply.
  const found = calcPrice({}, model, seller) ?? (model.includes(':') ? null : calcPrice({}, model));
  const listing = found !== null && { ...found.provider, models: [found.model] };
  listings.set(key, listing);
  return listing;
}

function rounded(dollars: number): number {
  return Number(dollars.toFixed(12));
}
