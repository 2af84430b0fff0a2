import { z } from 'zod';
import { anyCaseEnum, httpUrlSchema, idSchema, nameSchema, timeSchema } from './fields.ts';

export const PROVIDER_KINDS = ['openai', 'anthropic', 'google', 'openai-compatible'] as const;
export type ProviderKind = (typeof PROVIDER_KINDS)[number];

export const PROVIDER_KEY_VARIABLES = [
  'OPENAI_API_KEY',
  'ANTHROPIC_API_KEY',
  'GOOGLE_GENERATIVE_AI_API_KEY',
  'GEMINI_API_KEY',
] as const;
export type ProviderKeyVariable = (typeof PROVIDER_KEY_VARIABLES)[number];

export const REASONING_EFFORTS = ['LOW', 'MEDIUM', 'HIGH'] as const;
export type ReasoningEffort = (typeof REASONING_EFFORTS)[number];

export const modelNameSchema = z.string().trim().min(1, 'Must not be empty').max(200);

const providerKeySchema = z
  .string()
  .trim()
  .max(4096)
  .regex(/^[\x20-\x7e]*$/, 'Must be printable ASCII on one line');

export const createProviderSchema = z.strictObject({
  name: nameSchema,
  kind: anyCaseEnum(PROVIDER_KINDS),
  baseUrl: httpUrlSchema.nullish(),
  apiKey: providerKeySchema.nullish(),
  apiKeyFrom: z
    .enum(PROVIDER_KEY_VARIABLES)
    .optional()
    .describe("Copy the key from this variable of the server's; see GET /providers/suggestions"),
});
export type CreateProvider = z.infer<typeof createProviderSchema>;
export const updateProviderSchema = createProviderSchema.omit({ apiKeyFrom: true }).partial();
export type UpdateProvider = z.infer<typeof updateProviderSchema>;

export const providerSchema = z.object({
  id: idSchema,
  name: z.string(),
  kind: z.enum(PROVIDER_KINDS),
  baseUrl: z.string().nullable(),
  hasApiKey: z.boolean(),
  createdAt: timeSchema,
});
export type Provider = z.infer<typeof providerSchema>;

export const providerSuggestionSchema = z.object({
  name: z.string(),
  kind: z.enum(PROVIDER_KINDS),
  variable: z.enum(PROVIDER_KEY_VARIABLES),
});
export type ProviderSuggestion = z.infer<typeof providerSuggestionSchema>;

export const testProviderSchema = z.object({
  model: modelNameSchema.optional().describe('Also ask this model for a few tokens'),
});
export type TestProvider = z.infer<typeof testProviderSchema>;

export const providerTestSchema = z.object({
  ok: z.boolean(),
  detail: z.string(),
  latencyMs: z.int(),
  models: z.array(z.string()),
});
export type ProviderTest = z.infer<typeof providerTestSchema>;

const usdPerMillionSchema = z.number().min(0).max(1_000_000);

export const createPriceSchema = z.strictObject({
  model: modelNameSchema,
  inputPerMillion: usdPerMillionSchema,
  outputPerMillion: usdPerMillionSchema,
  cacheReadPerMillion: usdPerMillionSchema.nullish().describe('Default: the input price'),
  cacheWritePerMillion: usdPerMillionSchema.nullish().describe('Default: the input price'),
});
export type CreatePrice = z.infer<typeof createPriceSchema>;
export const updatePriceSchema = createPriceSchema.partial();
export type UpdatePrice = z.infer<typeof updatePriceSchema>;

/** US dollars for a million tokens. It overrides the bundled price list for later calls. */
export const priceSchema = z.object({
  id: idSchema,
  model: z.string(),
  inputPerMillion: z.number(),
  outputPerMillion: z.number(),
  cacheReadPerMillion: z.number().nullable(),
  cacheWritePerMillion: z.number().nullable(),
  createdAt: timeSchema,
});
export type Price = z.infer<typeof priceSchema>;
