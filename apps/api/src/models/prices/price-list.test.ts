import { calcPrice, waitForUpdate } from '@pydantic/genai-prices';
import { expect, it } from 'vitest';
import { listPrice } from './price-list.ts';

const usageOf = (inputTokens: number) => ({
  inputTokens,
  outputTokens: 731,
  cacheReadTokens: 410,
  cacheWriteTokens: 97,
  reasoningTokens: 0,
  estimated: false,
  raw: null,
});

it('prices every listed model as the library does, also within a second and after it', async () => {
  // A long prompt reaches the higher tiers, and some sellers are cheaper by night.
  const calls = [
    [1000, '2026-06-01T09:00:00.100Z'],
    [900_000, '2026-06-01T09:00:00.200Z'],
    [2000, '2026-06-01T20:00:00.000Z'],
  ] as const;
  let compared = 0;

  for (const { id: providerId, models } of (await waitForUpdate()) ?? []) {
    for (const { id: model } of models) {
      for (const [tokens, time] of calls) {
        const at = new Date(time);
        const ours = listPrice({ model, seller: { providerId }, at }, usageOf(tokens));
        const theirs = calcPrice(
          {
            input_tokens: tokens,
            output_tokens: 731,
            cache_read_tokens: 410,
            cache_write_tokens: 97,
          },
          model,
          { providerId, timestamp: at },
        );
        if (!theirs) continue;
        expect(ours?.dollars ?? 0, `${providerId}/${model}`).toBeCloseTo(theirs.total_price, 11);
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(1000);
});
