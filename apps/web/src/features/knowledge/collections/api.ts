import {
  LIMITS,
  type Assignment,
  type Collection,
  type CreateCollection,
  type EmbeddingOptions,
  type List,
  type UpdateCollection,
} from '@signalbox/contracts';
import { path, request, requestAll } from '../../../lib/api.ts';
import { change, liveQuery, type Query } from '../../../lib/queries.ts';

const ROUTE = '/knowledge/collections';

export const collectionsQuery: Query<Collection[]> = {
  queryKey: ['knowledge', ROUTE],
  queryFn: () => requestAll<Collection>(ROUTE, LIMITS.pageSize),
};

export function agentCollectionsQuery(agentId: string): Query<List<Collection>> {
  return liveQuery('knowledge', ROUTE, { agentId, size: LIMITS.pageSize });
}

/** It starts the model's process, so it stays out of the topics that the live stream refreshes. */
export const embeddingOptionsQuery: Query<EmbeddingOptions> = {
  queryKey: ['embedding-options'],
  queryFn: () => request('GET', '/knowledge/models'),
  staleTime: 0,
};

export function createCollection(body: CreateCollection): Promise<Collection> {
  return change('knowledge', 'POST', ROUTE, body);
}

export function updateCollection(id: string, body: UpdateCollection): Promise<Collection> {
  return change('knowledge', 'PATCH', path`/knowledge/collections/${id}`, body);
}

export async function deleteCollection(id: string): Promise<void> {
  await change('knowledge', 'DELETE', path`/knowledge/collections/${id}`);
}

/** Also retries a rebuild that failed. */
export function startRebuild(id: string): Promise<Collection> {
  return change('knowledge', 'POST', path`/knowledge/collections/${id}/rebuild`);
}

export function cancelRebuild(id: string): Promise<Collection> {
  return change('knowledge', 'DELETE', path`/knowledge/collections/${id}/rebuild`);
}

export interface AssignmentChange extends Assignment {
  isAssigned: boolean;
}

export function setAssignment(wanted: AssignmentChange): Promise<Assignment> {
  const route = path`/knowledge/collections/${wanted.collectionId}/agents/${wanted.agentId}`;
  return change('knowledge', wanted.isAssigned ? 'PUT' : 'DELETE', route);
}
