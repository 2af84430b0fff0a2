import type {
  Approval,
  ApprovalContext,
  List,
  Reject,
  RevealedArguments,
} from '@signalbox/contracts';
import { path, request } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, type Query } from '../../lib/queries.ts';
import { toTimeRange } from '../../lib/search-params.ts';
import type { ApprovalSearch } from './search.ts';

export type Verdict = 'approve' | 'reject';

/** Read `totalElements`. */
export const pendingCountQuery: Query<List<Approval>> = {
  ...liveQuery<List<Approval>>('approvals', '/approvals', { size: 1 }),
  // A hidden tab has no stream, and that is when the count in its title matters most.
  refetchInterval: 30_000,
  refetchIntervalInBackground: true,
};

export function approvalsQuery(search: ApprovalSearch): Query<List<Approval>> {
  const { view, agentId, priority, status, page } = search;
  const filters = { agentId, priority, page };
  return view === 'decided'
    ? pageQuery('approvals', '/approvals/audit', { ...filters, status, ...toTimeRange(search) })
    : pageQuery('approvals', '/approvals', filters);
}

export function approvalQuery(id: string): Query<Approval> {
  return liveQuery('approvals', path`/approvals/${id}`);
}

export function approvalContextQuery(id: string): Query<ApprovalContext> {
  return liveQuery('approvals', path`/approvals/${id}/context`);
}

export function decide(id: string, verdict: Verdict, body: Reject): Promise<Approval> {
  return change('approvals', 'POST', path`/approvals/${id}/${verdict}`, body);
}

export function revealArguments(id: string): Promise<RevealedArguments> {
  return request('POST', path`/approvals/${id}/reveal`);
}
