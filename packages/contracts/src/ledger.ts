import { z } from 'zod';
import { ledgerEventSchema } from './events.ts';
import { jsonObjectSchema, timeRangeFields } from './fields.ts';
import { listQuerySchema } from './lists.ts';

export const verificationErrorSchema = z.object({
  code: z.string(),
  sessionId: z.string().nullable(),
  seq: z.int().nullable(),
  checkpoint: z.int().nullable(),
  message: z.string(),
});
export type VerificationError = z.infer<typeof verificationErrorSchema>;

export const verificationSchema = z.object({
  valid: z.boolean(),
  checked: z.int().describe('The number of events'),
  errors: z.array(verificationErrorSchema).describe('The first 100'),
});
export type Verification = z.infer<typeof verificationSchema>;

export const sessionVerificationSchema = verificationSchema.extend({
  signedThrough: z.int().describe('The last seq that a signed checkpoint covers'),
});
export type SessionVerification = z.infer<typeof sessionVerificationSchema>;

export const verifyQuerySchema = z.object({
  checkpoint: z
    .hash('sha256')
    .toLowerCase()
    .optional()
    .describe("A checkpoint's hash, from the log, that the ledger must still hold"),
});
export type VerifyQuery = z.infer<typeof verifyQuerySchema>;

export const retiredKeySchema = z.object({
  publicKey: z.string(),
  retiredAt: z.iso.datetime(),
  lastCheckpoint: z
    .object({ number: z.int(), hash: z.string() })
    .nullable()
    .describe('It is trusted for no later checkpoint'),
});
export type RetiredKey = z.infer<typeof retiredKeySchema>;

export const signingKeySchema = z.object({
  algorithm: z.literal('Ed25519'),
  publicKey: z.string().describe('32 bytes in hex'),
  retiredKeys: z.array(retiredKeySchema).describe('Those of earlier secrets, oldest first'),
});
export type SigningKey = z.infer<typeof signingKeySchema>;

/** An administrative change. Its type is `subject.verb`, such as `tool.updated`. */
export const auditEventSchema = ledgerEventSchema.extend({
  data: z.object({
    id: z.string(),
    name: z.string(),
    details: jsonObjectSchema.describe('The new values, or `{field: {from, to}}` for an update'),
  }),
});
export type AuditEvent = z.infer<typeof auditEventSchema>;

export const auditQuerySchema = listQuerySchema.extend({
  type: z.string().max(100).optional().describe('A type, or its subject alone, such as `user`'),
  actorId: z.string().max(200).optional(),
  ...timeRangeFields,
});
export type AuditQuery = z.infer<typeof auditQuerySchema>;
