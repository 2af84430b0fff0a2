import type { Search, SearchResults } from '@signalbox/contracts';
import { skipToken } from '@tanstack/react-query';
import { request } from '../../../lib/api.ts';
import type { Query } from '../../../lib/queries.ts';
import { queryClient } from '../../../lib/query-client.ts';

const SEARCHES = 'knowledge-search';

/**
 * Outside the live topic, so that results hold still while they are compared. A search as another
 * user is audited, so neither a link nor a reload starts it: only `runSearch` does.
 */
export function searchQuery(body: Search | undefined): Query<SearchResults> {
  return {
    queryKey: [SEARCHES, body],
    queryFn: body ? () => request('POST', '/knowledge/search', { body }) : skipToken,
    enabled: body?.asUserId === undefined,
    staleTime: 0,
    retry: false,
  };
}

export function forgetSearches(): void {
  void queryClient.resetQueries({ queryKey: [SEARCHES] });
}

export function runSearch(body: Search): void {
  // Whoever shows the results shows the failure too.
  queryClient.query(searchQuery(body)).catch(() => {});
}
