import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import { headerValueSchema } from './endpoints.ts';
import { httpUrlSchema, idSchema, nameSchema, timeSchema } from './fields.ts';
import { differenceSchema } from './manifests.ts';
import { modelNameSchema } from './models.ts';
import { gitOriginSchema } from './sources.ts';
import { TOOL_KINDS, TOOL_TIERS } from './tools.ts';

export const IMPORT_FORMATS = [
  'paso',
  'anvil',
  'openapi',
  'uapk',
  'mcpsmithy',
  'pickled',
  'agents-md-wizard',
] as const;
export type ImportFormat = (typeof IMPORT_FORMATS)[number];

export const baseUrlSchema = httpUrlSchema
  .refine((url) => !/[?#{}\s]/.test(url), 'Must not hold a space, ?, # or {variable}')
  .overwrite((url) => url.replace(/\/+$/, ''));

const secretSchema = headerValueSchema.max(4096).min(1, 'Must not be empty');
const secretsSchema = z.record(z.string().max(200), secretSchema);

const rootSchema = gitOriginSchema.shape.repo;
const ROOT = "A project's files: a folder under SIGNALBOX_SOURCE_ROOTS, or a git address";

const targetsSchema = z.record(z.string().max(200), agentIdSchema);
const TARGETS =
  "Agents' ids by the names of a suite's targets. One that is left out keeps its agent";

export const updateImportSchema = z.strictObject({
  credential: secretSchema
    .optional()
    .describe('For each one that the file names. For basic authentication, user:password'),
  credentials: secretsSchema.optional().describe('By name, where the file names several'),
  baseUrl: baseUrlSchema.nullish().describe("In place of the file's. Null goes back to that"),
  root: rootSchema.nullish().describe(`${ROOT}. Null removes it`),
  targets: targetsSchema.optional().describe(TARGETS),
});
export type UpdateImport = z.infer<typeof updateImportSchema>;

/** A form sends a field that was left empty. */
function formField<Value>(schema: z.ZodType<Value, string>) {
  return z
    .string()
    .transform((text) => text.trim() || undefined)
    .pipe(schema.optional())
    .optional();
}

const jsonTextSchema = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue('Must be a JSON object of names and values');
    return z.NEVER;
  }
});

export const importFieldsSchema = z.strictObject({
  credential: formField(secretSchema).describe('For each one that the file names'),
  credentials: formField(jsonTextSchema.pipe(secretsSchema)).describe(
    'A JSON object, where it names several',
  ),
  baseUrl: formField(baseUrlSchema).describe("In place of the file's. Importing again keeps it"),
  root: formField(rootSchema).describe(`${ROOT}. Importing again keeps it`),
  targets: formField(jsonTextSchema.pipe(targetsSchema)).describe(`A JSON object. ${TARGETS}`),
  prefix: formField(
    z
      .string()
      .regex(
        /^[A-Za-z][\w-]{0,23}$/,
        'Use up to 24 letters, digits, _ or -, starting with a letter',
      ),
  ).describe("Goes before each tool's name. With another prefix, a file is another import"),
});
export type ImportFields = z.infer<typeof importFieldsSchema>;

export const importQuerySchema = z.object({ dryRun: z.stringbool().optional() });
export type ImportQuery = z.infer<typeof importQuerySchema>;

export const importItemSchema = z.object({
  name: z.string().describe('As the file declares it'),
  change: z.enum(['ADDED', 'CHANGED', 'UNCHANGED', 'REMOVED']),
  differences: z.array(differenceSchema).describe('From the file that was imported before'),
  isLeftOut: z
    .boolean()
    .optional()
    .describe('True if the file has it, but it cannot run here. A warning says why'),
  tool: z
    .object({
      id: idSchema.nullable().describe('Null in a preview, and once it is deleted'),
      name: z.string().describe('What agents call it'),
      kind: z.enum(TOOL_KINDS),
      request: z.string().nullable().describe('Its method and address'),
      permission: z.enum(TOOL_TIERS),
      requireApproval: z.boolean(),
      unavailable: z.string().nullable(),
    })
    .nullable()
    .describe('Null for an item that is no tool'),
});
export type ImportItem = z.infer<typeof importItemSchema>;

export const importSchema = z.object({
  id: idSchema,
  format: z.enum(IMPORT_FORMATS),
  name: z
    .string()
    .describe('Of the service or agent. With format and prefix, it identifies the import'),
  prefix: z.string(),
  fileName: z.string(),
  baseUrl: z.string().nullable(),
  credentials: z.array(
    z.object({
      name: z.string(),
      type: z
        .enum(['bearer', 'basic', 'key', 'origin'])
        .describe('origin: optional, for the server that is its name'),
      supplied: z.boolean(),
    }),
  ),
  itemCount: z.int(),
  manifestId: idSchema.nullable(),
  project: z
    .object({
      root: z.string().nullable(),
      collectionId: idSchema.nullable().describe('Null in a preview'),
      library: z.string().describe('Of the guidelines that its conventions became'),
      sources: z.array(z.string()),
      conventions: z.array(z.string()),
    })
    .optional()
    .describe('What an mcpsmithy file makes besides its tools'),
  suite: z
    .object({
      id: idSchema.nullable().describe('Null in a preview'),
      name: z.string(),
      scenarioCount: z.int(),
      targets: z.array(z.object({ name: z.string(), agentId: z.string().nullable() })),
      root: z.string().nullable(),
      collectionId: idSchema.nullable().describe('Null in a preview, and if it has no sources'),
    })
    .optional()
    .describe("What a pickled file or Anvil's examples became, as the import left it"),
  warnings: z.array(z.string()),
  importedAt: timeSchema,
  importedBy: z.string(),
});
export type Import = z.infer<typeof importSchema>;

export const importResultSchema = importSchema.extend({
  id: idSchema.nullable().describe('Null in the preview of a first import'),
  dryRun: z.boolean(),
  isUpdate: z.boolean(),
  items: z.array(importItemSchema).describe('In the order of the file'),
  removed: z.array(importItemSchema).describe('What the file no longer declares'),
  differences: z.array(differenceSchema).describe('Those that belong to no single item'),
});
export type ImportResult = z.infer<typeof importResultSchema>;

export const agentTemplateSchema = z.object({
  id: z.string().describe('Also the id of the agent that it makes'),
  name: z.string(),
  description: z.string(),
  service: z.string().describe('Whose API its tools call'),
  file: z.string().describe('Its declaration, within the package'),
});
export type AgentTemplate = z.infer<typeof agentTemplateSchema>;

export const useTemplateSchema = z.strictObject({
  id: agentIdSchema.optional(),
  name: nameSchema.optional(),
  providerId: idSchema,
  model: modelNameSchema,
  credential: secretSchema.optional().describe("The service's API key, which can follow later"),
  baseUrl: baseUrlSchema.optional(),
});
export type UseTemplate = z.infer<typeof useTemplateSchema>;
