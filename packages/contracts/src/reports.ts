import { z } from 'zod';
import { anyCaseEnum, idSchema, jsonSchema, unlessBlank, withTypeIn } from './fields.ts';
import { outsideSessionSchema } from './gateway.ts';
import { LIMITS } from './limits.ts';
import { calledToolSchema } from './rules.ts';
import { reportedSpanSchema, SPAN_KINDS } from './spans.ts';

const tokensSchema = z.int().min(0).max(1e10);
const textSchema = z.string().max(LIMITS.messageCharacters);
const id = z.string().min(1).max(200).describe('Unique in the session. A repeat is ignored');

const outcome = {
  error: unlessBlank(textSchema.nullable()).optional().describe('Set if it failed'),
  durationMs: z.number().min(0).max(2_000_000_000).nullish(),
};

export const reportedUsageSchema = z.object({
  inputTokens: tokensSchema.describe('Cached tokens included'),
  outputTokens: tokensSchema.nullish(),
  cacheReadTokens: tokensSchema.nullish(),
  cacheWriteTokens: tokensSchema.nullish(),
  reasoningTokens: tokensSchema.nullish(),
  raw: jsonSchema.optional().describe('As the provider reported it'),
});
export type ReportedUsage = z.infer<typeof reportedUsageSchema>;

/** Something that an outside agent has done. */
export const reportSchema = z.preprocess(
  withTypeIn('lower'),
  z.discriminatedUnion('type', [
    z.object({
      id,
      type: z.literal('message'),
      role: anyCaseEnum(['user', 'system']),
      text: textSchema,
    }),
    z.object({
      id,
      type: z.literal('model'),
      model: z.string().max(200).nullish(),
      provider: z.string().max(200).nullish(),
      text: textSchema.nullish().describe("The model's answer"),
      thinking: textSchema.nullish(),
      finishReason: z.string().max(200).nullish(),
      usage: reportedUsageSchema.nullish(),
      span: reportedSpanSchema.optional(),
      ...outcome,
    }),
    z.object({
      id,
      type: z.literal('tool'),
      tool: calledToolSchema,
      actionId: unlessBlank(idSchema)
        .optional()
        .describe('From the gateway, if the call was checked'),
      callId: z
        .string()
        .max(200)
        .nullish()
        .describe('Finds the checked call if actionId is absent'),
      input: jsonSchema.optional().describe('Recorded only if the call was not checked'),
      output: jsonSchema.optional(),
      span: reportedSpanSchema.optional(),
      ...outcome,
    }),
    z.object({
      id,
      type: z.literal('span'),
      kind: anyCaseEnum(SPAN_KINDS),
      name: z.string().min(1).max(200),
      input: jsonSchema.optional(),
      output: jsonSchema.optional(),
      span: reportedSpanSchema,
      ...outcome,
    }),
  ]),
);
export type Report = z.infer<typeof reportSchema>;

/** Each event is checked by itself, so that a bad one does not sink the others. */
export const reportBatchSchema = z.strictObject({
  events: z
    .array(z.unknown().meta({ description: 'A message, a model call, a tool call or a span' }))
    .max(LIMITS.reportedEvents),
});
export type ReportBatch = z.infer<typeof reportBatchSchema>;

export const reportReceiptSchema = z.object({
  accepted: z.int(),
  duplicates: z.int(),
  refused: z.array(z.object({ index: z.int(), id: z.string().nullable(), reason: z.string() })),
  session: outsideSessionSchema,
});
export type ReportReceipt = z.infer<typeof reportReceiptSchema>;
