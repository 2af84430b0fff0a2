import type { DocumentStatus, IndexSettings, KnowledgeDocument } from '@signalbox/contracts';
import type { Profile } from './embedding/profile.ts';

export interface CollectionRow {
  id: string;
  name: string;
  description: string;
  labels: string[];
  topK: number;
  builtIn: boolean;
  createdAt: Date;
}

/** One generation of a collection's chunks. */
export interface IndexRow extends IndexSettings {
  id: number;
  collectionId: string;
  state: 'ACTIVE' | 'BUILDING' | 'RETIRED';
  profile: Profile | null;
  /** A document that is searchable now could not be built in it, so it cannot become active. */
  hasFailed: boolean;
  chunks: number;
}

export interface DocumentRow {
  id: string;
  collectionId: string;
  name: string;
  description: string;
  labels: string[];
  fileId: number | null;
  sourceId: string | null;
  url: string | null;
  refreshHours: number | null;
  fetching: boolean;
  fetchError: string | null;
  fetchedAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
}

export type Progress = NonNullable<KnowledgeDocument['progress']>;

/** One file in one index. */
export interface BuildRow {
  id: number;
  indexId: number;
  documentId: string;
  fileId: number;
  shelfId: number | null;
  status: DocumentStatus;
  chunks: number;
}

export function settingsOf(index: IndexSettings): IndexSettings {
  const { embeddingModel, embeddingProviderId, tokenizer, chunkSize, chunkOverlap } = index;
  return { embeddingModel, embeddingProviderId, tokenizer, chunkSize, chunkOverlap };
}
