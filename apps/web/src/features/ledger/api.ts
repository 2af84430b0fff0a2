import {
  LIMITS,
  type List,
  type SessionView,
  type SessionEvent,
  type SessionListItem,
  type SessionRetention,
} from '@signalbox/contracts';
import { apiUrl, path, request, type QueryParams } from '../../lib/api.ts';
import { liveQuery, pageQuery, type Query } from '../../lib/queries.ts';
import { toTimeRange } from '../../lib/search-params.ts';
import type { SessionListSearch } from './search.ts';

export function sessionsQuery(search: SessionListSearch): Query<List<SessionListItem>> {
  return pageQuery('sessions', '/sessions', {
    ...toFilters(search),
    page: search.page,
    count: 'NEAR',
  });
}

export function sessionQuery(id: string): Query<SessionView> {
  return liveQuery('sessions', path`/sessions/${id}`);
}

/** Holds and the period are `resources`. Only a new `endedAt` changes it otherwise. */
export function sessionRetentionQuery(id: string, endedAt?: string): Query<SessionRetention> {
  const route = path`/sessions/${id}/retention`;
  return { ...liveQuery('resources', route), queryKey: ['resources', route, endedAt] };
}

export function fetchEvents(
  id: string,
  after: number,
  signal: AbortSignal,
): Promise<List<SessionEvent>> {
  return request('GET', path`/sessions/${id}/events`, {
    params: { after, size: LIMITS.pageSize },
    signal,
  });
}

export function exportUrl(id: string): string {
  return apiUrl(path`/sessions/${id}/export`);
}

export function bulkExportUrl(search: SessionListSearch): string {
  return apiUrl('/sessions/export', toFilters(search));
}

export function toFilters(search: SessionListSearch): QueryParams {
  const { q, agentId, userId, status, origin, minCost, tool, held } = search;
  return { q, agentId, userId, status, origin, minCost, tool, held, ...toTimeRange(search) };
}
