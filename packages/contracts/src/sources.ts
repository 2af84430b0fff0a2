import { z } from 'zod';
import { HEADER_NAME, headerValueSchema } from './endpoints.ts';
import {
  anyCaseEnum,
  httpUrlSchema,
  idSchema,
  labelsSchema,
  nameSchema,
  timeSchema,
  withTypeIn,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';

export const SOURCE_TYPES = ['SITE', 'GIT', 'HTTP', 'FOLDER'] as const;
export type SourceType = (typeof SOURCE_TYPES)[number];

export const PULL_POLICIES = ['IF_NOT_PRESENT', 'ALWAYS', 'NEVER'] as const;
export type PullPolicy = (typeof PULL_POLICIES)[number];

export const DEFAULT_MAX_PAGES = 20;
export const DEFAULT_MAX_PAGE_KB = 2048;

const filledSchema = z.string().trim().min(1, 'Must not be empty');

export const pathGlobSchema = filledSchema
  .max(500)
  .refine((glob) => !glob.startsWith('/') && !glob.split('/').includes('..'), {
    error: 'Must be a relative path without ".."',
  });

const pathsSchema = z
  .array(pathGlobSchema)
  .min(1, 'Give at least one pattern')
  .max(100)
  .default(['**'])
  .describe('Globs such as docs/**/*.md');

const localPathSchema = filledSchema
  .max(2000)
  .regex(/^[^-]/, 'Must not start with "-"')
  .regex(/^\P{Cc}*$/u, 'Must not hold control characters');

export function isWebAddress(address: string): boolean {
  return /^https?:\/\//i.test(address);
}

/** Such as `ssh://host/path`, `git@host:path` or `ext::command`, but not `C:\path`. */
const OTHER_TRANSPORT = /^[^/\\]{2,}:/;

const repoSchema = localPathSchema.superRefine((repo, context) => {
  if (isWebAddress(repo)) {
    const [issue] = httpUrlSchema.safeParse(repo).error?.issues ?? [];
    if (issue) context.addIssue(issue.message);
  } else if (OTHER_TRANSPORT.test(repo)) {
    context.addIssue(
      'Must be an http(s) address or a path under an allowed root. SSH and other transports are not used',
    );
  }
});

const refSchema = filledSchema
  .max(200)
  .refine(
    (ref) => !/^[-/.]|[\p{Cc}\s~^:?*[\\]|\.\.|\/[/.]|@\{|[/.]$/u.test(ref),
    'Must be the name of a branch or a tag, or the full id of a commit',
  );

export const siteOriginSchema = z.strictObject({
  type: z.literal('SITE'),
  urls: z.array(httpUrlSchema).min(1, 'Give at least one address').max(100),
  maxDepth: z.int().min(0).max(100).default(0).describe('How many links away from urls to go'),
  maxPages: z.int().min(1).max(LIMITS.sourceFiles).default(DEFAULT_MAX_PAGES),
  maxPageKb: z
    .int()
    .min(1)
    .max(LIMITS.documentBytes / 1024)
    .default(DEFAULT_MAX_PAGE_KB),
});
export type SiteOrigin = z.infer<typeof siteOriginSchema>;

export const gitOriginSchema = z.strictObject({
  type: z.literal('GIT'),
  repo: repoSchema.describe('An http(s) address, or a path under SIGNALBOX_SOURCE_ROOTS'),
  ref: refSchema.nullable().default(null).describe('Null: the default branch'),
  paths: pathsSchema,
});
export type GitOrigin = z.infer<typeof gitOriginSchema>;

export const httpOriginSchema = z.strictObject({
  type: z.literal('HTTP'),
  url: httpUrlSchema,
  extract: z.boolean().nullable().default(null).describe('Null: unpack it if it is an archive'),
  paths: pathsSchema,
});
export type HttpOrigin = z.infer<typeof httpOriginSchema>;

export const folderOriginSchema = z.strictObject({
  type: z.literal('FOLDER'),
  folder: localPathSchema.describe('Under SIGNALBOX_SOURCE_ROOTS: absolute, or relative to a root'),
  paths: pathsSchema,
});
export type FolderOrigin = z.infer<typeof folderOriginSchema>;

export const sourceOriginSchema = z.discriminatedUnion('type', [
  siteOriginSchema,
  gitOriginSchema,
  httpOriginSchema,
  folderOriginSchema,
]);
export type SourceOrigin = z.infer<typeof sourceOriginSchema>;

/** The folder or repository on the server's disk that it reads, if it is not remote. */
export function localPathOf(origin: SourceOrigin): string | undefined {
  if (origin.type === 'FOLDER') return origin.folder;
  return origin.type === 'GIT' && !isWebAddress(origin.repo) ? origin.repo : undefined;
}

export const createSyncedSourceSchema = z.strictObject({
  collectionId: idSchema,
  name: nameSchema,
  description: z.string().trim().max(2000).optional(),
  origin: z.preprocess(withTypeIn('upper'), sourceOriginSchema),
  labels: labelsSchema.optional().describe('Each of its documents gets them'),
  index: z.boolean().optional().describe('False: its files are listed but not searched'),
  pullPolicy: anyCaseEnum(PULL_POLICIES).optional().describe('Default: IF_NOT_PRESENT'),
  syncIntervalMinutes: z.int().min(0).max(525_600).optional().describe('Default: 0, no interval'),
  headers: z
    .record(z.string().regex(HEADER_NAME), headerValueSchema)
    .refine((headers) => Object.keys(headers).length <= 50, 'At most 50 headers')
    .optional()
    .describe('For administrators. Replaced whole, stored encrypted and never shown again'),
});
export type CreateSyncedSource = z.infer<typeof createSyncedSourceSchema>;

export const updateSyncedSourceSchema = createSyncedSourceSchema
  .omit({ collectionId: true })
  .partial();
export type UpdateSyncedSource = z.infer<typeof updateSyncedSourceSchema>;

export const skippedFileSchema = z.object({ path: z.string(), reason: z.string() });
export type SkippedFile = z.infer<typeof skippedFileSchema>;

export const syncResultSchema = z.object({
  status: z
    .enum(['SUCCEEDED', 'PARTIAL', 'FAILED'])
    .describe('PARTIAL: some files were out of reach, and their last good content was kept'),
  error: z.string().nullable(),
  revision: z.string().nullable().describe("A repository's commit"),
  added: z.int(),
  changed: z.int(),
  removed: z.int(),
  unchanged: z.int(),
  skippedCount: z.int(),
  skipped: z.array(skippedFileSchema).describe('The first 100'),
  startedAt: timeSchema,
  finishedAt: timeSchema,
});
export type SyncResult = z.infer<typeof syncResultSchema>;

export const syncedSourceSchema = z.object({
  id: idSchema,
  collectionId: idSchema,
  collectionName: z.string(),
  name: z.string(),
  description: z.string(),
  origin: sourceOriginSchema,
  labels: z.array(z.string()),
  locked: z.boolean().describe('The caller lacks one of its labels, so sees none of its files'),
  index: z.boolean(),
  pullPolicy: z.enum(PULL_POLICIES),
  syncIntervalMinutes: z.int(),
  headerNames: z.array(z.string()),
  syncing: z.boolean().describe('A sync is queued or under way'),
  fileCount: z.int(),
  lastSync: syncResultSchema.nullable(),
  syncedAt: timeSchema.nullable().describe('When it last got content'),
  nextSyncAt: timeSchema.nullable(),
  createdAt: timeSchema,
});
export type SyncedSource = z.infer<typeof syncedSourceSchema>;

export const syncedSourceQuerySchema = listQuerySchema.extend({
  collectionId: idSchema.optional(),
});
export type SyncedSourceQuery = z.infer<typeof syncedSourceQuerySchema>;

export const syncedFileSchema = z.object({
  path: z.string().describe("In its repository, archive or folder, or a page's address"),
  bytes: z.int(),
  documentId: idSchema.nullable().describe('Null if the source is not indexed'),
});
export type SyncedFile = z.infer<typeof syncedFileSchema>;
