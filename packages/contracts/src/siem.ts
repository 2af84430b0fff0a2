import { z } from 'zod';
import {
  anyCaseEnum,
  httpUrlSchema,
  idSchema,
  labelsSchema,
  nameSchema,
  timeSchema,
} from './fields.ts';

export const SIEM_STARTS = ['NOW', 'BEGINNING'] as const;

const OWN_HEADERS =
  /^(webhook-.*|content-.*|host|connection|keep-alive|transfer-encoding|upgrade|expect)$/i;

const authHeaderSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .max(100)
    .regex(/^[\w-]+$/, 'Must be a header’s name, such as Authorization')
    .refine((name) => !OWN_HEADERS.test(name), 'Signalbox sets this header itself'),
  value: z
    .string()
    .trim()
    .max(4000)
    .regex(/^[\x20-\x7e]+$/, 'Must be printable ASCII, and not empty'),
});

const settingFields = {
  name: nameSchema,
  url: httpUrlSchema,
  authHeader: authHeaderSchema.nullish().describe('What the receiver wants to let a sender in'),
  enabled: z.boolean().optional(),
  includeContent: z
    .boolean()
    .optional()
    .describe("Send the data of sessions' events. Default: yes"),
  labels: labelsSchema.optional().describe('Content is sent only if these cover its session’s'),
};

export const createSiemStreamSchema = z.strictObject({
  ...settingFields,
  from: anyCaseEnum(SIEM_STARTS).default('NOW'),
});
export type CreateSiemStream = z.infer<typeof createSiemStreamSchema>;

export const updateSiemStreamSchema = z
  .strictObject({ ...settingFields, newSecret: z.boolean().describe('Replace the signing secret') })
  .partial();
export type UpdateSiemStream = z.infer<typeof updateSiemStreamSchema>;

export const siemProgressSchema = z.object({
  sentEvents: z.int(),
  sentAt: timeSchema.nullable(),
  waitingEvents: z.int().describe('Signed by a checkpoint, and not accepted yet'),
  waitingIsLowerBound: z.boolean(),
  lagSeconds: z.int().describe('How long the oldest of them has waited'),
  failures: z.int().describe('Attempts that failed since the last success'),
  retryAt: timeSchema.nullable(),
  lastError: z.string().nullable(),
  lastErrorAt: timeSchema.nullable(),
});
export type SiemProgress = z.infer<typeof siemProgressSchema>;

export const siemStreamSchema = z.object({
  id: idSchema,
  name: z.string(),
  url: z.string(),
  authHeaderName: z.string().nullable(),
  enabled: z.boolean(),
  includeContent: z.boolean(),
  labels: z.array(z.string()),
  createdAt: timeSchema,
  progress: siemProgressSchema,
});
export type SiemStream = z.infer<typeof siemStreamSchema>;

export const savedSiemStreamSchema = siemStreamSchema.extend({
  secret: z.string().nullable().describe('The signing secret, shown once when it is made'),
});
export type SavedSiemStream = z.infer<typeof savedSiemStreamSchema>;
