import type {
  Approval,
  ApprovalAnalytics,
  ApprovalContext,
  Approve,
  BulkDecision,
  BulkResult,
  List,
  Reassign,
  Reject,
  RevealedArguments,
} from '@signalbox/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import { apiUrl, path, request, type QueryParams } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, type Query } from '../../lib/queries.ts';
import { toTimeRange } from '../../lib/search-params.ts';
import { DEFAULT_PERIOD, type ApprovalSearch, type Period } from './search.ts';

export type Verdict = 'approve' | 'reject';

const DAY_MS = 86_400_000;
const PERIOD_DAYS: Record<Period, number> = { '24h': 1, '7d': 7, '30d': 30, '90d': 90 };

/** Read `totalElements`. */
export const pendingCountQuery: Query<List<Approval>> = {
  ...liveQuery<List<Approval>>('approvals', '/approvals', { size: 1 }),
  // A hidden tab has no stream, and that is when the count in its title matters most.
  refetchInterval: 30_000,
  refetchIntervalInBackground: true,
};

/** The filters that apply to the open view, as the API takes them. */
export function filtersOf(search: ApprovalSearch): QueryParams {
  const { view, agentId, workflowId, priority, tool, groupId, escalated, mine, status } = search;
  const shared = { agentId, workflowId, priority, tool, groupId, escalated };
  return view === 'decided' ? { ...shared, status, ...toTimeRange(search) } : { ...shared, mine };
}

export function approvalsQuery(search: ApprovalSearch): Query<List<Approval>> {
  const route = search.view === 'decided' ? '/approvals/audit' : '/approvals';
  return pageQuery('approvals', route, { ...filtersOf(search), page: search.page });
}

export function exportUrl(search: ApprovalSearch): string {
  return apiUrl('/approvals/audit/export', filtersOf(search));
}

/** Masked for everyone, so that a secret is on screen only after someone asked to see it. */
export function approvalQuery(id: string): Query<Approval> {
  return liveQuery('approvals', path`/approvals/${id}`, { masked: 'true' });
}

export function approvalContextQuery(id: string): Query<ApprovalContext> {
  return liveQuery('approvals', path`/approvals/${id}/context`);
}

export function analyticsQuery(search: ApprovalSearch): Query<ApprovalAnalytics> {
  const { agentId, period = DEFAULT_PERIOD } = search;

  return {
    queryKey: ['approvals', '/approvals/analytics', { agentId, period }],
    queryFn: () => {
      const from = new Date(Date.now() - PERIOD_DAYS[period] * DAY_MS).toISOString();
      return request('GET', '/approvals/analytics', { params: { agentId, from } });
    },
    placeholderData: keepPreviousData,
  };
}

export function approve(id: string, body: Approve): Promise<Approval> {
  return change('approvals', 'POST', path`/approvals/${id}/approve`, body);
}

export function reject(id: string, body: Reject): Promise<Approval> {
  return change('approvals', 'POST', path`/approvals/${id}/reject`, body);
}

export function decideMany(body: BulkDecision): Promise<BulkResult> {
  return change('approvals', 'POST', '/approvals/bulk', body);
}

export function reassign(id: string, body: Reassign): Promise<Approval> {
  return change('approvals', 'POST', path`/approvals/${id}/reassign`, body);
}

export function revealArguments(id: string): Promise<RevealedArguments> {
  return request('POST', path`/approvals/${id}/reveal`);
}
