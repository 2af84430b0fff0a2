import type { LanguageModelV4Usage } from '@ai-sdk/provider';
import type { Json, Usage } from '@signalbox/contracts';

/** The usual rule of thumb for English text. */
const CHARACTERS_PER_TOKEN = 4;
/** Far above any real call, and low enough that sums of them stay exact. */
const MAX_TOKENS = 1e10;

/** The provider packages already count cached tokens into the input total, as the ledger does. */
export function reportedUsage({
  inputTokens,
  outputTokens,
  raw,
}: LanguageModelV4Usage): Usage | null {
  const counts = {
    inputTokens: inputTokens.total ?? 0,
    outputTokens: outputTokens.total ?? 0,
    cacheReadTokens: inputTokens.cacheRead ?? 0,
    cacheWriteTokens: inputTokens.cacheWrite ?? 0,
    reasoningTokens: outputTokens.reasoning ?? 0,
  };
  // No call takes zero tokens, so that is how some servers say that they do not count.
  const isAbsent = counts.inputTokens === 0 && counts.outputTokens === 0;
  const arePossible = Object.values(counts).every(
    (count) => Number.isInteger(count) && count >= 0 && count <= MAX_TOKENS,
  );
  if (isAbsent || !arePossible) return null;
  return { ...counts, estimated: false, raw: (raw ?? null) as Json };
}

/** A call that was cut short reports nothing, but the provider still bills it. */
export function estimatedUsage(promptCharacters: number, answerCharacters: number): Usage {
  return {
    inputTokens: Math.ceil(promptCharacters / CHARACTERS_PER_TOKEN),
    outputTokens: Math.ceil(answerCharacters / CHARACTERS_PER_TOKEN),
    cacheReadTokens: 0,
    cacheWriteTokens: 0,
    reasoningTokens: 0,
    estimated: true,
    raw: null,
  };
}
