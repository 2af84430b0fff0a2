import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  jsonSchema,
  nameSchema,
  noteSchema,
  timeSchema,
} from './fields.ts';
import { listQuerySchema } from './lists.ts';
import { timezoneSchema } from './organisation.ts';
import { calledToolSchema } from './rules.ts';

/** SUPERSEDED: another version of the agent's manifest has been activated in its place. */
export const MANIFEST_STATUSES = [
  'PENDING',
  'ACTIVE',
  'SUSPENDED',
  'REVOKED',
  'SUPERSEDED',
] as const;
export type ManifestStatus = (typeof MANIFEST_STATUSES)[number];

const toolsSchema = z.array(calledToolSchema).max(1000);
const countSchema = z.int().min(0).max(1_000_000_000).nullish();
const clockTimeSchema = z
  .string()
  .regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, 'Must be a time of day, such as 08:00');

/** A UAPK manifest. Fields beyond these are kept, and listed if they restrict anything. */
export const manifestDocumentSchema = z.looseObject({
  agent: z.looseObject({
    id: agentIdSchema,
    name: nameSchema,
    version: z.string().max(100).nullish(),
    description: z.string().nullish(),
  }),
  capabilities: z.looseObject({ requested: toolsSchema }),
  constraints: z
    .looseObject({
      max_actions_per_hour: countSchema,
      max_actions_per_day: countSchema,
      require_human_approval: toolsSchema.nullish(),
      allowed_hours: z
        .looseObject({
          start: clockTimeSchema,
          end: clockTimeSchema,
          timezone: timezoneSchema.nullish().describe('Default: UTC'),
        })
        .nullish(),
    })
    .nullish(),
  action_types: z
    .record(
      z.string().max(200),
      z.looseObject({
        tools: toolsSchema.nullish(),
        require_approval: z.boolean().nullish(),
        escalation_reason: z.string().max(2000).nullish(),
      }),
    )
    .nullish(),
});
export type ManifestDocument = z.infer<typeof manifestDocumentSchema>;

/** What Signalbox enforces of a manifest. */
export const manifestTermsSchema = z.object({
  capabilities: z.array(z.string()),
  requiredApprovals: z.array(z.object({ tool: z.string(), reason: z.string().nullable() })),
  maxActionsPerHour: z.int().nullable(),
  maxActionsPerDay: z.int().nullable(),
  allowedHours: z.object({ start: z.string(), end: z.string(), timezone: z.string() }).nullable(),
});
export type ManifestTerms = z.infer<typeof manifestTermsSchema>;

export const manifestSchema = z.object({
  id: idSchema,
  agentId: z.string(),
  agentName: z.string(),
  agentVersion: z.string().nullable().describe('As the document gives it'),
  version: z.int().describe("From 1, among the agent's manifests"),
  status: z.enum(MANIFEST_STATUSES),
  hash: z.string().describe("SHA-256 of the document's canonical JSON"),
  terms: manifestTermsSchema,
  notEnforced: z.array(z.object({ path: z.string(), value: jsonSchema })),
  registeredAt: timeSchema,
  registeredBy: z.string(),
  changedAt: timeSchema.nullable().describe('When its status last changed'),
  changedBy: z.string().nullable(),
  note: z.string().nullable(),
});
export type Manifest = z.infer<typeof manifestSchema>;

export const differenceSchema = z.object({
  path: z.string(),
  kind: z.enum(['ADDED', 'REMOVED', 'CHANGED']).describe('In a list of names, one for each name'),
  before: jsonSchema,
  after: jsonSchema,
});
export type Difference = z.infer<typeof differenceSchema>;

export const manifestDetailSchema = manifestSchema.extend({
  document: jsonObjectSchema.describe('With its secrets masked'),
  comparedWith: z
    .object({ id: idSchema, version: z.int() })
    .nullable()
    .describe('For a pending one the version in force, else the one before it'),
  differences: z.array(differenceSchema),
  used: z.object({ lastHour: z.int(), lastDay: z.int() }).describe('Calls counted against limits'),
});
export type ManifestDetail = z.infer<typeof manifestDetailSchema>;

export const manifestQuerySchema = listQuerySchema.extend({
  agentId: z.string().max(200).optional(),
  status: anyCaseEnum(MANIFEST_STATUSES).optional(),
});
export type ManifestQuery = z.infer<typeof manifestQuerySchema>;

export const manifestNoteSchema = z.object({ note: noteSchema.optional() });
export type ManifestNote = z.infer<typeof manifestNoteSchema>;
