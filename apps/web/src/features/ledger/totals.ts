import type { EventData, Session } from '@signalbox/contracts';
import { formatCount, formatDuration, formatUsd, plural } from '../../lib/format.ts';

// A figure that is missing, partial or guessed must never read as an exact one.

type Totals = Pick<
  Session,
  'inputTokens' | 'outputTokens' | 'costUsd' | 'modelCalls' | 'unpricedCalls' | 'estimated'
>;

export interface Figure {
  text: string;
  /** Why the figure is not exact. */
  caveat?: string;
}

const ESTIMATE = 'Includes an estimate for a call that was cut short.';

export function describeTokens({ inputTokens, outputTokens, estimated }: Totals): Figure {
  if (inputTokens === null && outputTokens === null) {
    return { text: '–', caveat: 'No token counts were reported.' };
  }
  const total = formatCount((inputTokens ?? 0) + (outputTokens ?? 0));
  return estimated ? { text: `≈${total}`, caveat: ESTIMATE } : { text: total };
}

export function describeCost({ costUsd, modelCalls, unpricedCalls, estimated }: Totals): Figure {
  if (modelCalls === 0) return { text: '–' };
  if (costUsd === null) {
    return { text: 'Unpriced', caveat: 'The model has no known price, or reported no tokens.' };
  }

  const text = `${estimated ? '≈' : ''}${formatUsd(costUsd)}`;
  if (unpricedCalls > 0) {
    return { text: `${text}+`, caveat: `Leaves out ${plural(unpricedCalls, 'unpriced call')}.` };
  }
  return estimated ? { text, caveat: ESTIMATE } : { text };
}

/** The built-in assistant's answer while it has no model, which the ledger names `none`. */
export function isQuotation({
  model,
  costUsd,
}: Pick<EventData<'message.assistant'>, 'model' | 'costUsd'>): boolean {
  return model === 'none' && costUsd === 0;
}

/** One model call, as the phrases of a line. */
export function describeModelCall(call: EventData<'message.assistant'>): string[] {
  if (call.answeredBy) return [`Answered by ${call.answeredBy.agentName}`];
  if (isQuotation(call)) return ['Quoted without a model'];

  const { model, usage, costUsd, latencyMs } = call;
  const phrases = model === null ? [] : [model];

  if (usage === null) {
    phrases.push('tokens not reported');
  } else {
    const about = usage.estimated ? '≈' : '';
    const cached =
      usage.cacheReadTokens > 0 ? ` (${formatCount(usage.cacheReadTokens)} cached)` : '';
    phrases.push(
      `${about}${formatCount(usage.inputTokens)} in${cached}`,
      `${about}${formatCount(usage.outputTokens)} out`,
      costUsd === null ? 'unpriced' : `${about}${formatUsd(costUsd)}`,
    );
    if (usage.estimated) phrases.push('estimated');
  }

  if (latencyMs !== null) phrases.push(formatDuration(latencyMs));
  return phrases;
}
