import type { Budget, BudgetStatus } from '@signalbox/contracts';
import { IconAlertTriangle, IconBan, IconCircleCheck } from '@tabler/icons-react';
import { formatCount, formatUsd } from '../../../lib/format.ts';
import type { StatusLook } from '../../../ui/status-badge.tsx';

export const BUDGET_LOOKS: Record<BudgetStatus, StatusLook> = {
  OK: { label: 'Within limit', tone: 'clear', icon: IconCircleCheck },
  WARNING: { label: 'Near limit', tone: 'waiting', icon: IconAlertTriangle },
  EXHAUSTED: { label: 'Used up', tone: 'stopped', icon: IconBan },
};

/** Whose spending it limits. */
export function describeScope({ scopeName }: Pick<Budget, 'scopeName'>): string {
  return scopeName ?? 'Whole organisation';
}

/** What is spent of each limit that is set. */
export function describeUse({ spentUsd, limitUsd, spentTokens, limitTokens }: Budget): string {
  const uses: string[] = [];
  if (limitUsd !== null) uses.push(`${formatUsd(spentUsd)} of ${formatUsd(limitUsd)}`);
  if (limitTokens !== null) {
    uses.push(`${formatCount(spentTokens)} of ${formatCount(limitTokens)} tokens`);
  }
  return uses.join(' · ');
}
