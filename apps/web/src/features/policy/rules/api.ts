import type {
  Backtest,
  BacktestResult,
  CreateRule,
  PolicyDecision,
  Rule,
  TryRules,
  UpdateRule,
} from '@signalbox/contracts';
import { path, request } from '../../../lib/api.ts';
import { change, resourcesQuery, type Query } from '../../../lib/queries.ts';

export const rulesQuery: Query<Rule[]> = resourcesQuery('/rules');

/** Newest first. */
export function versionsQuery(id: string): Query<Rule[]> {
  return resourcesQuery(path`/rules/${id}/versions`);
}

export function createRule(rule: CreateRule): Promise<Rule> {
  return change('resources', 'POST', '/rules', rule);
}

export function updateRule(id: string, fields: UpdateRule): Promise<Rule> {
  return change('resources', 'PATCH', path`/rules/${id}`, fields);
}

export function tryRules(body: TryRules): Promise<PolicyDecision> {
  return request('POST', '/rules/try', { body });
}

export function runBacktest(body: Backtest): Promise<BacktestResult> {
  return request('POST', '/rules/backtest', { body });
}
