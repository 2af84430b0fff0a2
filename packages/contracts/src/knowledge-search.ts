import { z } from 'zod';
import { anyCaseEnum, idSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

export const SEARCH_TOOL_NAME = 'search_knowledge_base';

export const SEARCH_MODES = ['HYBRID', 'VECTOR', 'KEYWORD'] as const;
export type SearchMode = (typeof SEARCH_MODES)[number];

export const queryTextSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(LIMITS.queryCharacters);

const sourceIdsSchema = z.array(idSchema).max(LIMITS.declaredItems);

export const searchSchema = z.strictObject({
  query: queryTextSchema,
  collectionId: idSchema.optional().describe('Default: all but the built-in manual'),
  agentId: z.string().max(200).optional().describe("Search this agent's collections, as it does"),
  sourceIds: sourceIdsSchema.optional().describe('Only what these synced sources brought'),
  topK: z.int().min(1).max(LIMITS.searchResults).optional().describe("Default: the collection's"),
  mode: anyCaseEnum(SEARCH_MODES).optional().describe('Default: HYBRID'),
  asUserId: idSchema.optional().describe("With this user's labels. Needs access:manage; audited"),
});
export type Search = z.infer<typeof searchSchema>;

export const searchQuerySchema = z.object({
  ...searchSchema.shape,
  sourceIds: z
    .string()
    .transform((text) => text.split(','))
    .pipe(sourceIdsSchema)
    .optional()
    .describe('Separated by commas'),
  topK: z.coerce.number().int().min(1).max(LIMITS.searchResults).optional(),
});

const passageSchema = z.object({
  documentId: idSchema,
  documentName: z.string(),
  description: z.string().describe("The document's"),
  collectionId: idSchema,
  collectionName: z.string(),
  sourceId: idSchema.nullish().describe('The synced source that its document came from'),
  sourceName: z.string().nullish(),
  version: z.int().describe("Of the document's chunks"),
  position: z.int().describe('Of the chunk in its document, from 0'),
  heading: z.string().nullable(),
  page: z.int().nullable(),
  text: z.string(),
  labels: z.array(z.string()).describe("Its collection's and its document's"),
  score: z.number().describe('What the results are ranked by. It compares within one search only'),
  similarity: z.number().nullable().describe('Cosine. Null if the query could not be embedded'),
});
export type Passage = z.infer<typeof passageSchema>;

export const searchResultSchema = passageSchema.extend({
  strength: z.enum(['STRONG', 'FAIR', 'WEAK']).nullable().describe("By the model's bands"),
  matches: z
    .array(z.object({ start: z.int(), end: z.int() }))
    .describe("Where the query's words are in the text, in UTF-16 units"),
});
export type SearchResult = z.infer<typeof searchResultSchema>;

export const searchResultsSchema = z.object({
  results: z.array(searchResultSchema),
  warnings: z.array(z.string()),
});
export type SearchResults = z.infer<typeof searchResultsSchema>;

export const retrievedPassageSchema = passageSchema.extend({
  number: z.int().describe('An answer cites it as [number]. The same throughout a session'),
});
export type RetrievedPassage = z.infer<typeof retrievedPassageSchema>;

export const sourceSchema = retrievedPassageSchema
  .pick({
    number: true,
    documentId: true,
    documentName: true,
    version: true,
    position: true,
    page: true,
  })
  .extend({ cited: z.boolean(), url: z.string().describe('Opens the passage in the web app') });
export type Source = z.infer<typeof sourceSchema>;

/** Matches `[2]` and `[1, 3]`. */
export const CITATION = /\[(\d{1,5}(?:, ?\d{1,5})*)\]/g;

export function citedNumbers(answer: string): Set<number> {
  const lists = Array.from(answer.matchAll(CITATION), ([, list = '']) => list.split(','));
  return new Set(lists.flat().map(Number));
}

/** The page of the web app that shows a passage in its document. */
export function passagePath({
  documentId,
  version,
  position,
}: Pick<Passage, 'documentId' | 'version' | 'position'>): string {
  return `/knowledge?document=${documentId}&version=${version}&chunk=${position}`;
}
