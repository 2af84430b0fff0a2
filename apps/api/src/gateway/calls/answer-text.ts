import type { GatewayAnswer, RuleResult } from '@signalbox/contracts';

/** A rule gives one and the same result to every call that it passes. */
const passingTexts = new WeakMap<RuleResult, string>();

/** The answer as JSON. With many rules nearly all of it is results that have been written before. */
export function answerText({ results, ...rest }: GatewayAnswer): string {
  return `${JSON.stringify(rest).slice(0, -1)},"results":[${results.map(textOf).join()}]}`;
}

function textOf(result: RuleResult): string {
  const known = passingTexts.get(result);
  if (known !== undefined) return known;

  const text = JSON.stringify(result);
  if (result.reason === undefined) passingTexts.set(result, text);
  return text;
}
