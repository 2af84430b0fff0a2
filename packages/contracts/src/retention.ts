import { z } from 'zod';
import { idSchema, timeSchema } from './fields.ts';

export const DEFAULT_RETENTION_DAYS = 90;
export const MAX_RETENTION_DAYS = 36_500;

const daysSchema = z
  .int('Must be a whole number of days')
  .min(1, 'Must be at least one day')
  .max(MAX_RETENTION_DAYS, 'Must be at most 100 years');

export const expiryCountsSchema = z.object({
  expired: z.int().describe('Sessions past the period that nothing keeps'),
  held: z.int().describe('Those past the period that a legal hold keeps'),
  awaitingStream: z.int().describe('Those past the period that a SIEM stream has yet to deliver'),
});
export type ExpiryCounts = z.infer<typeof expiryCountsSchema>;

export const purgeReportSchema = expiryCountsSchema.omit({ expired: true }).extend({
  at: timeSchema,
  purged: z.int(),
  damaged: z.int().describe('Kept as evidence, because they or their family do not verify'),
});
export type PurgeReport = z.infer<typeof purgeReportSchema>;

export const retentionSchema = z.object({
  days: z.int().nullable().describe("Counted from a session's last event. Null: for ever"),
  undecided: z
    .boolean()
    .describe('The install had sessions before it had retention, and nobody has chosen since'),
  nextPurgeAt: timeSchema.nullable().describe('No purge starts before this'),
  lastPurge: purgeReportSchema.nullable(),
});
export type Retention = z.infer<typeof retentionSchema>;

export const updateRetentionSchema = z.strictObject({ days: daysSchema.nullable() });
export type UpdateRetention = z.infer<typeof updateRetentionSchema>;

export const retentionPreviewQuerySchema = z.object({ days: z.coerce.number().pipe(daysSchema) });
export type RetentionPreviewQuery = z.infer<typeof retentionPreviewQuerySchema>;

export const retentionPreviewSchema = expiryCountsSchema.extend({
  isLowerBound: z.boolean().describe('Counting stopped, and there are more'),
});
export type RetentionPreview = z.infer<typeof retentionPreviewSchema>;

export const placeHoldSchema = z.strictObject({
  reason: z.string().trim().min(1, 'Must not be empty').max(1000),
});
export type PlaceHold = z.infer<typeof placeHoldSchema>;

export const legalHoldSchema = z.object({
  reason: z.string().nullable().describe('Null for a caller without sessions:hold'),
  placedBy: z.string(),
  placedAt: timeSchema,
});
export type LegalHold = z.infer<typeof legalHoldSchema>;

export const sessionRetentionSchema = z.object({
  hold: legalHoldSchema.nullable(),
  isFamilyHeld: z.boolean().describe("It, or another session of its team's work, is on hold"),
  keptUntil: timeSchema.nullable().describe('Null while it is live, held or kept for ever'),
});
export type SessionRetention = z.infer<typeof sessionRetentionSchema>;

export const tombstoneSchema = z.object({
  sessionId: z.string(),
  agentId: z.string(),
  userId: idSchema.nullable(),
  startedAt: timeSchema,
  lastEventAt: timeSchema,
  seq: z.int().describe('Of its last event, and so the number of its events'),
  hash: z.string().describe("Of its last event. An export's seal has the same"),
  retentionDays: z.int(),
  purgedAt: timeSchema,
  checkpoint: z.int().describe('The newest checkpoint at the purge'),
  checkpointHash: z.string(),
  signature: z.string(),
});
export type Tombstone = z.infer<typeof tombstoneSchema>;
