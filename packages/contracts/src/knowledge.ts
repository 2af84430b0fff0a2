import { z } from 'zod';
import {
  anyCaseEnum,
  httpUrlSchema,
  idSchema,
  labelsSchema,
  nameSchema,
  timeSchema,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';
import { modelNameSchema } from './models.ts';

export const DEFAULT_EMBEDDING_MODEL = 'Xenova/all-MiniLM-L6-v2';
export const DEFAULT_CHUNK_SIZE = 500;
export const DEFAULT_CHUNK_OVERLAP = 50;
export const DEFAULT_TOP_K = 5;

const descriptionSchema = z.string().trim().max(2000);

export const createCollectionSchema = z.strictObject({
  name: nameSchema,
  description: descriptionSchema.optional(),
  embeddingModel: modelNameSchema.optional().describe("Default: the server's local model"),
  embeddingProviderId: idSchema.nullish().describe('The provider that runs the model; null: local'),
  tokenizer: modelNameSchema
    .nullish()
    .describe("For a provider's model: its name on Hugging Face, whose tokenizer measures chunks"),
  chunkSize: z.int().min(16).max(8192).optional().describe('In tokens. Default: 500'),
  chunkOverlap: z.int().min(0).max(4096).optional().describe('In tokens. Default: 50'),
  topK: z.int().min(1).max(LIMITS.searchResults).optional().describe('Default: 5'),
  labels: labelsSchema.optional(),
});
export type CreateCollection = z.infer<typeof createCollectionSchema>;
export const updateCollectionSchema = createCollectionSchema.partial();
export type UpdateCollection = z.infer<typeof updateCollectionSchema>;

/** What an index is built with. Changing any of it rebuilds the collection. */
const indexSettingsSchema = z.object({
  embeddingModel: z.string(),
  embeddingProviderId: idSchema.nullable(),
  tokenizer: z.string().nullable(),
  chunkSize: z.int(),
  chunkOverlap: z.int(),
});
export type IndexSettings = z.infer<typeof indexSettingsSchema>;

export const bandsSchema = z.object({
  strong: z.number().describe('From this similarity up, a passage is a strong match'),
  weak: z.number().describe('Below this similarity, a passage is a weak match'),
});
export type Bands = z.infer<typeof bandsSchema>;

export const collectionSchema = z.object({
  id: idSchema,
  name: z.string(),
  description: z.string(),
  ...indexSettingsSchema.shape,
  effectiveChunkSize: z
    .int()
    .nullable()
    .describe('chunkSize, or less if the model reads less. Null until the model was first used'),
  dimensions: z.int().nullable(),
  bands: bandsSchema.nullable(),
  topK: z.int(),
  labels: z.array(z.string()),
  locked: z.boolean().describe('The caller lacks one of its labels, so sees none of its documents'),
  builtIn: z.boolean().describe("It holds Signalbox's manual, and is filled when first searched"),
  agentIds: z.array(z.string()),
  documentCount: z.int().describe('Like the other counts, of what the caller may read'),
  processingCount: z.int(),
  failedCount: z.int(),
  chunkCount: z.int(),
  rebuild: indexSettingsSchema
    .extend({
      done: z.int(),
      total: z.int(),
      error: z.string().nullable().describe('Why it cannot switch; retry or cancel it'),
    })
    .nullable()
    .describe('The settings that searches switch to once every document is rebuilt'),
  createdAt: timeSchema,
});
export type Collection = z.infer<typeof collectionSchema>;

export const assignmentSchema = z.object({ collectionId: idSchema, agentId: z.string() });
export type Assignment = z.infer<typeof assignmentSchema>;

export const collectionQuerySchema = listQuerySchema.extend({
  agentId: z.string().max(200).optional().describe('Only those assigned to this agent'),
});
export type CollectionQuery = z.infer<typeof collectionQuerySchema>;

export const embeddingOptionsSchema = z.object({
  localModel: z.string(),
  runtime: z
    .enum(['NATIVE', 'WEBASSEMBLY'])
    .describe('What runs local models on this server. WebAssembly is several times slower'),
  providers: z.array(z.object({ id: idSchema, name: z.string() })),
});
export type EmbeddingOptions = z.infer<typeof embeddingOptionsSchema>;

export const DOCUMENT_STATUSES = ['PROCESSING', 'INDEXED', 'FAILED'] as const;
export type DocumentStatus = (typeof DOCUMENT_STATUSES)[number];

export const DOCUMENT_STAGES = [
  'QUEUED',
  'FETCHING',
  'READING',
  'DOWNLOADING_MODEL',
  'EMBEDDING',
] as const;

export const documentSchema = z.object({
  id: idSchema,
  collectionId: idSchema,
  collectionName: z.string(),
  name: z.string().describe("The file's name, or the page's address"),
  title: z.string().nullable(),
  description: z.string(),
  status: z.enum(DOCUMENT_STATUSES).describe('Of its newest version'),
  error: z.string().nullable(),
  progress: z
    .object({
      stage: z.enum(DOCUMENT_STAGES),
      done: z.int().describe('Bytes while downloading, chunks while embedding'),
      total: z.int().describe('0 while unknown'),
    })
    .nullable(),
  searchable: z.boolean().describe('Also true while an earlier version stands in for the newest'),
  version: z.int().nullable().describe('Of its chunks. A replacement or a rebuild changes it'),
  chunkCount: z.int(),
  labels: z.array(z.string()).describe("Its own. A reader needs its collection's too"),
  format: z.string().nullable(),
  bytes: z.int().nullable(),
  pageCount: z.int().nullable(),
  warnings: z.array(z.string()),
  sourceId: idSchema.nullable().describe('The synced source that keeps it up to date'),
  sourceName: z.string().nullable(),
  url: z.string().nullable(),
  refreshHours: z.int().nullable(),
  fetchedAt: timeSchema.nullable(),
  createdAt: timeSchema,
  updatedAt: timeSchema,
});
export type KnowledgeDocument = z.infer<typeof documentSchema>;

export const documentQuerySchema = listQuerySchema.extend({
  collectionId: idSchema.optional().describe('Default: all but the built-in manual'),
  sourceId: idSchema.optional(),
  status: anyCaseEnum(DOCUMENT_STATUSES).optional(),
  q: z.string().trim().max(200).optional().describe('A part of the name'),
});
export type DocumentQuery = z.infer<typeof documentQuerySchema>;

const refreshHoursSchema = z.int().min(1).max(8760).nullish().describe('Fetch again this often');

export const updateDocumentSchema = z.strictObject({
  labels: labelsSchema.optional(),
  description: descriptionSchema.optional(),
  refreshHours: refreshHoursSchema,
});
export type UpdateDocument = z.infer<typeof updateDocumentSchema>;

/** The text fields of a multipart upload. */
export const uploadFieldsSchema = z.strictObject({
  collectionId: idSchema,
  labels: z
    .string()
    .transform((text) => text.split(',').filter((label) => label.trim() !== ''))
    .pipe(labelsSchema)
    .optional()
    .describe('Separated by commas'),
  description: descriptionSchema.optional(),
});
export type UploadFields = z.infer<typeof uploadFieldsSchema>;

export const addUrlSchema = uploadFieldsSchema.extend({
  url: httpUrlSchema,
  labels: labelsSchema.optional(),
  refreshHours: refreshHoursSchema,
});
export type AddUrl = z.infer<typeof addUrlSchema>;

export const loadKnowledgeSchema = addUrlSchema.extend({
  collectionId: idSchema
    .optional()
    .describe("Default: the agent's first collection, which is made if it has none"),
});
export type LoadKnowledge = z.infer<typeof loadKnowledgeSchema>;

export const acceptedDocumentsSchema = z.object({
  documents: z.array(
    documentSchema
      .pick({ id: true, collectionId: true, name: true, status: true })
      .extend({ outcome: z.enum(['ADDED', 'REPLACED', 'UNCHANGED']) }),
  ),
});
export type AcceptedDocuments = z.infer<typeof acceptedDocumentsSchema>;

export const chunkSchema = z.object({
  position: z.int().describe('In its document, from 0'),
  heading: z.string().nullable().describe('The headings above it, outermost first'),
  page: z.int().nullable(),
  tokens: z.int().describe('As the model read it, with its headings'),
  text: z.string(),
});
export type Chunk = z.infer<typeof chunkSchema>;
