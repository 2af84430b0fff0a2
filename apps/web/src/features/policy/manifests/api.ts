import {
  LIMITS,
  type JsonObject,
  type List,
  type Manifest,
  type ManifestDetail,
  type ManifestNote,
} from '@signalbox/contracts';
import { path, requestAll } from '../../../lib/api.ts';
import { change, liveQuery, pageQuery, type Query } from '../../../lib/queries.ts';
import type { ManifestListSearch } from '../search.ts';

export type Transition = 'activate' | 'suspend' | 'revoke';

/** The stream does not announce the calls that count against a limit. */
const USE_REFRESH_MS = 30_000;

export function manifestsQuery(search: ManifestListSearch): Query<List<Manifest>> {
  return pageQuery('resources', '/manifests', search);
}

/** Newest first. */
export function agentManifestsQuery(agentId: string): Query<Manifest[]> {
  return {
    queryKey: ['resources', '/manifests', 'of', agentId],
    queryFn: () => requestAll<Manifest>('/manifests', LIMITS.pageSize, { agentId }),
  };
}

export function manifestQuery(id: string): Query<ManifestDetail> {
  return {
    ...liveQuery('resources', path`/manifests/${id}`),
    staleTime: 0,
    refetchInterval: USE_REFRESH_MS,
  };
}

export function registerManifest(document: JsonObject): Promise<Manifest> {
  return change('resources', 'POST', '/manifests', document);
}

export function moveManifest(
  id: string,
  transition: Transition,
  body: ManifestNote,
): Promise<ManifestDetail> {
  return change('resources', 'POST', path`/manifests/${id}/${transition}`, body);
}
