import {
  LIMITS,
  type AcceptedDocuments,
  type AddUrl,
  type KnowledgeDocument,
  type List,
  type UploadFields,
} from '@signalbox/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import { request } from '../../../lib/api.ts';
import { change, liveQuery, PAGE_SIZE, type Query } from '../../../lib/queries.ts';
import { formatBytes } from '../wording.ts';

export type Accepted = AcceptedDocuments['documents'][number];

export function isTooLarge({ size }: File): boolean {
  return size > LIMITS.documentBytes;
}

export async function uploadFile(file: File, fields: UploadFields): Promise<Accepted> {
  if (isTooLarge(file)) {
    throw new Error(`A file can be at most ${formatBytes(LIMITS.documentBytes)}. Split it up.`);
  }

  const body = new FormData();
  body.set('collectionId', fields.collectionId);
  if (fields.labels?.length) body.set('labels', fields.labels.join(','));
  if (fields.description) body.set('description', fields.description);
  body.set('file', file);
  return onlyOne(await request('POST', '/knowledge/upload', { body }));
}

export async function addUrl(body: AddUrl): Promise<Accepted> {
  return onlyOne(await change('knowledge', 'POST', '/knowledge/urls', body));
}

function onlyOne({ documents: [document] }: AcceptedDocuments): Accepted {
  if (!document) throw new Error('The server took no document.');
  return document;
}

/** At least this many of a collection's newest, so that one request follows a whole batch. */
export function newestQuery(collectionId: string, count: number): Query<List<KnowledgeDocument>> {
  const size = Math.min(Math.ceil(count / PAGE_SIZE) * PAGE_SIZE, LIMITS.pageSize);
  return {
    ...liveQuery<List<KnowledgeDocument>>('knowledge', '/knowledge', { collectionId, size }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  };
}
