import type { Chunk, KnowledgeDocument, List } from '@signalbox/contracts';
import { apiUrl, path, requestText, statusOf } from '../../../lib/api.ts';
import { change, liveQuery, pageQuery, type Query } from '../../../lib/queries.ts';
import type { KnowledgeSearch } from '../search.ts';

export function documentsQuery(search: KnowledgeSearch): Query<List<KnowledgeDocument>> {
  const { collection: collectionId, q, status, page } = search;
  return pageQuery('knowledge', '/knowledge', { collectionId, q, status, page });
}

export function documentQuery(id: string): Query<KnowledgeDocument> {
  return liveQuery('knowledge', path`/knowledge/${id}`);
}

export function isGone(error: unknown): boolean {
  return statusOf(error) === 404;
}

export function chunksQuery(id: string, page: number): Query<List<Chunk>> {
  return pageQuery('knowledge', path`/knowledge/${id}/chunks`, { page });
}

/** It can be megabytes long, so it is read again only when its own document changes. */
export function textQuery({ id, status, updatedAt }: KnowledgeDocument): Query<string> {
  return {
    queryKey: ['document-text', id, status, updatedAt],
    queryFn: ({ signal }) => requestText('GET', path`/knowledge/${id}/text`, { signal }),
    gcTime: 0,
  };
}

export function downloadUrl(id: string): string {
  return apiUrl(path`/knowledge/${id}/download`);
}

export function retryDocument(id: string): Promise<KnowledgeDocument> {
  return change('knowledge', 'POST', path`/knowledge/${id}/retry`);
}

export async function deleteDocument(id: string): Promise<void> {
  await change('knowledge', 'DELETE', path`/knowledge/${id}`);
}
