import { LIMITS, type List, type SyncedFile, type SyncedSource } from '@signalbox/contracts';
import { path, requestAll } from '../../../lib/api.ts';
import { change, pageQuery, type Query } from '../../../lib/queries.ts';

export const SOURCES_ROUTE = '/knowledge/sources';

/** Of every collection. */
export const sourcesQuery: Query<SyncedSource[]> = {
  queryKey: ['knowledge', SOURCES_ROUTE],
  queryFn: () => requestAll<SyncedSource>(SOURCES_ROUTE, LIMITS.pageSize),
};

export function filesQuery(id: string, page: number | undefined): Query<List<SyncedFile>> {
  return pageQuery('knowledge', path`/knowledge/sources/${id}/files`, { page });
}

export function syncSource(id: string): Promise<SyncedSource> {
  return change('knowledge', 'POST', path`/knowledge/sources/${id}/sync`);
}

export async function deleteSource(id: string): Promise<void> {
  await change('knowledge', 'DELETE', path`/knowledge/sources/${id}`);
}
