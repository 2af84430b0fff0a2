import type { Terminated } from '@signalbox/contracts';
import { request, type QueryParams } from '../../../lib/api.ts';
import type { Query } from '../../../lib/queries.ts';

/** How many sessions terminating by this filter would end. It ends none. */
export function terminableQuery(filter: QueryParams): Query<Terminated> {
  return {
    queryKey: ['sessions', '/sessions/terminate', filter],
    queryFn: () => request('POST', '/sessions/terminate', { body: { filter, dryRun: true } }),
    // A confirmation must not open with the count from the last time.
    gcTime: 0,
  };
}
