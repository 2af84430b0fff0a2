import type { BacktestResult, RuleAction } from '@signalbox/contracts';
import { plural } from '../../../../lib/format.ts';

const VERBS: Record<RuleAction, string> = {
  BLOCK: 'blocked',
  ESCALATE: 'held',
  MODIFY: 'changed',
  ALLOW: 'allowed',
  AUDIT: 'marked',
};

type Counts = Pick<BacktestResult, 'total' | 'applicable' | 'matched' | 'errors'>;

/** The outcome in one sentence. */
export function describeBacktest(action: RuleAction, counts: Counts): string {
  const { total, applicable, matched, errors } = counts;
  if (total === 0) return 'There are no tool calls in this period that you may read.';
  if (applicable === 0) return 'No call in this period was to one of the rule’s tools.';
  if (matched === 0) return 'The rule would not have fired.';

  // Where it fails, any rule but an audit blocks.
  const blockedInstead = action === 'AUDIT' || action === 'BLOCK' ? 0 : errors;
  const effects = [
    matched > blockedInstead && `${VERBS[action]} ${plural(matched - blockedInstead, 'call')}`,
    blockedInstead > 0 && `blocked ${plural(blockedInstead, 'call')}`,
  ];
  return `It would have ${effects.filter(Boolean).join(' and ')}.`;
}
