import { calcPrice, type PriceCalculationResult, type Provider } from '@pydantic/genai-prices';
import type { Usage } from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import { SECOND } from '../../platform/index.ts';
import { dollarsAt, type Rates } from './rates.ts';

export interface ListedCall {
  model: string;
  /** Who sells the call, as far as that is known. */
  seller: { providerId?: string; providerApiUrl?: string };
  at: Date;
}

export interface ListPrice {
  dollars: number;
  /** The seller and the model, as the list names them. */
  entry: string;
}

interface Listing {
  /** The model's seller, with no other model. Finding it is most of the work of a price. */
  provider: Provider;
  /** Prices can change with the day and the hour, so these hold for one second. */
  latest?: { second: number; entry: string; rates: Rates };
}

const listings = new LRUCache<string, Listing | false>({ max: 1000 });

/** By the price list that ships with Signalbox. */
export function listPrice(call: ListedCall, usage: Usage): ListPrice | undefined {
  try {
    const listing = listingOf(call);
    return listing ? priceBy(listing, call, usage) : undefined;
  } catch {
    // An answer must never be lost over its price.
    return undefined;
  }
}

/** The library checks its data anew for every call, so a batch asks it once where that is enough. */
function priceBy(listing: Listing, { model, at }: ListedCall, usage: Usage): ListPrice | undefined {
  const { provider, latest } = listing;
  const second = Math.floor(at.getTime() / SECOND);
  if (latest?.second === second)
    return { dollars: dollarsAt(latest.rates, usage), entry: latest.entry };

  const tokens = {
    input_tokens: usage.inputTokens,
    cache_read_tokens: usage.cacheReadTokens,
    cache_write_tokens: usage.cacheWriteTokens,
    output_tokens: usage.outputTokens,
  };
  const priced = calcPrice(tokens, model, { provider, timestamp: at });
  // The list names some models without giving them a price.
  if (!priced || Object.keys(priced.model_price).length === 0) return undefined;

  const entry = `${priced.provider.id}/${priced.model.id}`;
  const rates = flatRatesOf(priced);
  listing.latest = rates && { second, entry, rates };
  return { dollars: priced.total_price, entry };
}

/** Undefined with tiers or a fee for each request. Other prices are for what no call reports. */
function flatRatesOf({
  model_price: prices,
}: NonNullable<PriceCalculationResult>): Rates | undefined {
  const isFlat = Object.entries(prices).every(
    ([name, price]) => typeof price === 'number' && name !== 'requests_kcount',
  );
  const flat = prices as Record<string, number | undefined>;
  if (!isFlat || flat.input_mtok === undefined) return undefined;
  return {
    inputPerMillion: flat.input_mtok,
    outputPerMillion: flat.output_mtok ?? 0,
    cacheReadPerMillion: flat.cache_read_mtok ?? null,
    cacheWritePerMillion: flat.cache_write_mtok ?? null,
  };
}

function listingOf({ model, seller }: ListedCall): Listing | false {
  const key = JSON.stringify([model, seller]);
  const known = listings.get(key);
  if (known !== undefined) return known;

  // Behind an address that the list does not know, such as a proxy's, the name has to do. But a
  // name with a tag, such as mistral:7b, is Ollama's, and its maker's price does not apply.
  const found = calcPrice({}, model, seller) ?? (model.includes(':') ? null : calcPrice({}, model));
  const listing = found !== null && { provider: { ...found.provider, models: [found.model] } };
  listings.set(key, listing);
  return listing;
}
