import {
  reportedUsageSchema,
  type Json,
  type JsonObject,
  type ReportedUsage,
} from '@signalbox/contracts';

/** Token counts as one convention gives them, not yet checked. */
export interface Figures {
  input: Json | undefined;
  output: Json | undefined;
  cacheRead: Json | undefined;
  cacheWrite: Json | undefined;
  reasoning: Json | undefined;
  total: Json | undefined;
  /** This source is known to leave cached tokens out of its input count. */
  excludesCache?: boolean;
  raw: JsonObject;
}

/** Nothing unless there is an input or an output count, so that the next convention is asked. */
export function ifCounted(figures: Figures): Figures | undefined {
  return figures.input === undefined && figures.output === undefined ? undefined : figures;
}

/**
 * In the ledger's convention, where the input includes cached tokens. Undefined if a figure is no
 * count. More cached than input tokens is passed on as it is, and leaves the call unpriced.
 */
export function usageOf(figures: Figures): ReportedUsage | undefined {
  const parsed = reportedUsageSchema.safeParse({
    inputTokens: numberOf(figures.input),
    outputTokens: numberOf(figures.output),
    cacheReadTokens: numberOf(figures.cacheRead),
    cacheWriteTokens: numberOf(figures.cacheWrite),
    reasoningTokens: numberOf(figures.reasoning),
    raw: figures.raw,
  });
  if (!parsed.success) return undefined;

  const usage = parsed.data;
  const cached = (usage.cacheReadTokens ?? 0) + (usage.cacheWriteTokens ?? 0);
  const uncached = usage.inputTokens + (usage.outputTokens ?? 0);
  // A total that adds up only with the cached tokens on top proves that they were left out.
  const excludesCache = figures.excludesCache || numberOf(figures.total) === uncached + cached;
  const inputTokens = usage.inputTokens + (excludesCache ? cached : 0);

  // No call takes zero tokens, so that is how some sources say that they do not count.
  if (inputTokens === 0 && !usage.outputTokens) return undefined;
  return reportedUsageSchema.safeParse({ ...usage, inputTokens }).data;
}

function numberOf(figure: Json | undefined): Json | undefined {
  return typeof figure === 'string' && /^\d+$/.test(figure) ? Number(figure) : figure;
}
