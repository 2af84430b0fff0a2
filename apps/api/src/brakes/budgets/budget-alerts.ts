import type { Budget } from '@signalbox/contracts';
import type { Alert } from '../../notifications/index.ts';
import { inDollars, inTokens } from '../trip.ts';

export function describeUse(budget: Budget): string {
  const { name, limitUsd, limitTokens, spentUsd, spentTokens, resetsAt } = budget;
  const amounts = [];
  if (limitUsd !== null) amounts.push(`${inDollars(spentUsd)} of ${inDollars(limitUsd)}`);
  if (limitTokens !== null)
    amounts.push(`${spentTokens.toLocaleString('en')} of ${inTokens(limitTokens)}`);
  const state = budget.status === 'EXHAUSTED' ? 'is used up' : 'is nearly used up';
  const resets = `${resetsAt.slice(0, 16).replace('T', ' ')} UTC`;
  return `${name} ${state}: ${amounts.join(', ')}. It starts afresh at ${resets}.`;
}

export function alertOf(budget: Budget): Alert {
  const isExhausted = budget.status === 'EXHAUSTED';
  return {
    event: isExhausted ? 'budget.exhausted' : 'budget.warning',
    subjectId: budget.id,
    title: `${isExhausted ? 'Used up' : `${Math.floor(budget.usedPercent)}% used`}: ${budget.name}`,
    text: describeUse(budget) + (isExhausted ? ' Until then its model calls are refused.' : ''),
    path: '/budgets',
    data: budget,
  };
}
