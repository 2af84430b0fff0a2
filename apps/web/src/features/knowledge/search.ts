import { DOCUMENT_STATUSES, idSchema, LIMITS, SEARCH_MODES } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam, type SearchProps } from '../../lib/search-params.ts';

/** Less than the API takes, because the address must fit in a request's headers. */
export const LONGEST_QUERY = 1000;

const modeParam = param(z.enum(SEARCH_MODES));
const topKParam = param(z.coerce.number<number>().int().min(1).max(LIMITS.searchResults));
const whoParam = param(z.string().regex(/^(user|agent):.{1,200}$/));

export const knowledgeSearchSchema = z.object({
  /** Without one, All Documents is shown. */
  collection: param(idSchema),
  tab: param(z.enum(['documents', 'add', 'sources', 'agents', 'sandbox'])),
  /** The second view of a tab that has two. */
  view: param(z.enum(['url', 'questions'])),
  edit: param(z.enum(['new', 'settings', 'source'])),
  /** The id of the synced source that is open, or `new`. */
  source: textParam,

  q: textParam,
  status: param(z.enum(DOCUMENT_STATUSES)),
  page: pageParam,

  /** Any text, so that a damaged citation is reported and not ignored. */
  document: textParam,
  /** Of the document's chunks, when the link to one of them was made. */
  version: param(z.coerce.number<number>().int()),
  chunk: param(z.coerce.number<number>().int().min(0).max(10_000_000)),
  chunkPage: pageParam,
  show: param(z.literal('text')),

  query: param(z.string().trim().min(1).max(LONGEST_QUERY)),
  mode: modeParam,
  topK: topKParam,
  as: whoParam,
  /** The mode of a second search. With it, the two are shown side by side. */
  modeB: modeParam,
  topKB: topKParam,
  asB: whoParam,
});
export type KnowledgeSearch = z.infer<typeof knowledgeSearchSchema>;
export type Tab = NonNullable<KnowledgeSearch['tab']>;
export type View = SearchProps<KnowledgeSearch>;

export const NO_DOCUMENT = {
  document: undefined,
  version: undefined,
  chunk: undefined,
  chunkPage: undefined,
  show: undefined,
} satisfies KnowledgeSearch;
