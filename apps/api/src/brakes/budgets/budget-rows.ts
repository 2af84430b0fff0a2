import type { Budget, BudgetPeriod, BudgetScope, BudgetStatus } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';

/** What has been spent against a budget in one period. */
export interface Tally {
  from: string;
  until: string;
  usd: number;
  tokens: number;
  unpricedCalls: number;
  /** The status that people were last told of. */
  announced: BudgetStatus;
}

export interface BudgetRow {
  id: string;
  scope: BudgetScope;
  agentId: string | null;
  groupId: string | null;
  scopeName: string | null;
  period: BudgetPeriod;
  limitUsd: number | null;
  limitTokens: number | null;
  warnAtPercent: number;
  /** It may be of an earlier period. */
  tally: Tally | null;
  timezone: string;
  createdAt: Date;
}

export const BUDGET_COLUMNS: Sql = sql`
  budgets.*, (SELECT timezone FROM organisation) AS timezone,
  coalesce((SELECT name FROM agents WHERE id = budgets.agent_id),
           (SELECT name FROM groups WHERE id = budgets.group_id)) AS scope_name`;

export function nameOf({ period, scope, scopeName }: BudgetRow): string {
  const owner = `the ${scope.toLowerCase()}${scopeName === null ? '' : ` "${scopeName}"`}`;
  return `${period === 'DAILY' ? 'Daily' : 'Monthly'} budget of ${owner}`;
}

function usedPercentOf({ limitUsd, limitTokens }: BudgetRow, { usd, tokens }: Tally): number {
  const share = Math.max(usd / (limitUsd ?? Infinity), tokens / (limitTokens ?? Infinity));
  return Number((share * 100).toFixed(9));
}

function statusOf(row: BudgetRow, tally: Tally): BudgetStatus {
  const usedPercent = usedPercentOf(row, tally);
  if (usedPercent >= 100) return 'EXHAUSTED';
  return usedPercent >= row.warnAtPercent ? 'WARNING' : 'OK';
}

export function toBudget(row: BudgetRow, tally: Tally): Budget {
  return {
    id: row.id,
    name: nameOf(row),
    scope: row.scope,
    scopeId: row.agentId ?? row.groupId,
    scopeName: row.scopeName,
    period: row.period,
    limitUsd: row.limitUsd,
    limitTokens: row.limitTokens,
    warnAtPercent: row.warnAtPercent,
    spentUsd: tally.usd,
    spentTokens: tally.tokens,
    unpricedCalls: tally.unpricedCalls,
    usedPercent: usedPercentOf(row, tally),
    status: statusOf(row, tally),
    resetsAt: tally.until,
    createdAt: row.createdAt.toISOString(),
  };
}
