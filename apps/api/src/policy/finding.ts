import type { Gate, RuleResult, Verdict } from '@signalbox/contracts';

/** One reason why a call needs approval. */
export interface Hold {
  /** The id of the rule, the manifest or the tool. */
  source: string;
  gate: Gate;
  because: string;
}

/** What one rule, or the manifest, makes of a call. */
export interface Finding {
  result: RuleResult;
  /** What follows from it. That is ALLOW for a rule that only audits. */
  verdict: Verdict;
  hold?: Hold;
}
