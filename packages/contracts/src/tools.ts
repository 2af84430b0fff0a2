import { z } from 'zod';
import { endpointInputSchema, endpointSchema } from './endpoints.ts';
import { anyCaseEnum, idSchema, jsonObjectSchema, timeSchema } from './fields.ts';
import { gateInputSchema, gateSchema } from './gates.ts';

export const TOOL_TIERS = ['read', 'write', 'admin'] as const;
export type ToolTier = (typeof TOOL_TIERS)[number];

/**
 * DECLARED has no endpoint: an outside agent runs it, and the gateway enforces what it declares.
 * TEMPLATE answers with a text that Signalbox fills in.
 */
export const TOOL_KINDS = ['HTTP', 'MCP', 'DECLARED', 'TEMPLATE'] as const;
export type ToolKind = (typeof TOOL_KINDS)[number];

export const toolSourceSchema = z.object({
  type: z.enum(['IMPORT', 'MCP']),
  id: idSchema.describe('Of the import or the MCP server'),
  name: z.string(),
  remoteName: z.string().describe('What the tool is called there'),
  baseUrl: z.string().optional().describe('Bound to an endpoint there, it gets the credential'),
});
export type ToolSource = z.infer<typeof toolSourceSchema>;

export const toolLimitsSchema = z.strictObject({
  rates: z
    .array(z.strictObject({ calls: z.int().min(1).max(1e9), seconds: z.int().min(1).max(86_400) }))
    .max(5)
    .optional()
    .describe('At most this many calls in any period of this length, by all agents together'),
  maxItems: z
    .int()
    .min(1)
    .max(1e6)
    .optional()
    .describe("A list in the tool's answer is cut to this"),
  cache: z
    .strictObject({
      seconds: z.int().min(1).max(2_592_000),
      varyBy: z.array(z.string().max(200)).max(100).optional().describe('Default: all arguments'),
    })
    .optional()
    .describe('A successful answer serves the same call for this long'),
});
export type ToolLimits = z.infer<typeof toolLimitsSchema>;

const PERIODS = new Map([
  [1, 'a second'],
  [60, 'a minute'],
  [3600, 'an hour'],
  [86_400, 'a day'],
]);

export function describeRate({ calls, seconds }: { calls: number; seconds: number }): string {
  return `${calls} call${calls === 1 ? '' : 's'} ${PERIODS.get(seconds) ?? `in ${seconds} seconds`}`;
}

export const MAX_TEMPLATE_OUTPUT_KB = 1024;

export const toolTemplateSchema = z.strictObject({
  text: z.string().min(1, 'Must not be empty').max(100_000, 'At most 100000 characters'),
  options: jsonObjectSchema.describe('Fixed values that the template reads. No model sees them'),
  pathParams: z.array(z.string().max(200)).max(500).describe('Must be paths within the project'),
  maxOutputKB: z.int().min(1).max(MAX_TEMPLATE_OUTPUT_KB),
});
export type ToolTemplate = z.infer<typeof toolTemplateSchema>;

export const DEFAULT_TOOL_TIMEOUT_MS = 30_000;

/** What every model provider accepts as a function's name. */
export const toolNameSchema = z
  .string()
  .regex(/^[A-Za-z_][\w-]{0,63}$/, 'Use up to 64 letters, digits, _ or -, starting with a letter');

export const createToolSchema = z.strictObject({
  name: toolNameSchema,
  description: z.string().trim().max(20_000),
  inputSchema: jsonObjectSchema,
  http: endpointInputSchema,
  permission: anyCaseEnum(TOOL_TIERS).optional().describe('Default: read for GET, else write'),
  requireApproval: z.boolean().optional().describe('Default: true if a gate is given'),
  gate: gateInputSchema.nullish(),
  idempotent: z.boolean().optional().describe('Safe to send again after a crash'),
  timeoutMs: z.int().min(1).max(600_000).optional(),
  limits: toolLimitsSchema.optional().describe('An update replaces them all'),
});
export type CreateTool = z.infer<typeof createToolSchema>;

/** The name is fixed, because agents and the ledger refer to a tool by it. */
export const updateToolSchema = createToolSchema
  .extend({
    http: endpointInputSchema.partial(),
    template: toolTemplateSchema.partial().describe('Only if the kind is TEMPLATE'),
  })
  .partial();
export type UpdateTool = z.infer<typeof updateToolSchema>;

export const toolSchema = z.object({
  id: idSchema,
  name: z.string(),
  description: z.string(),
  inputSchema: jsonObjectSchema,
  http: endpointSchema.nullable().describe('Null unless the kind is HTTP'),
  template: toolTemplateSchema.nullable().describe('Null unless the kind is TEMPLATE'),
  kind: z.enum(TOOL_KINDS),
  source: toolSourceSchema.nullable().describe('Null for one that was entered by itself'),
  unavailable: z.string().nullable().describe('Why it cannot be called for now'),
  limits: toolLimitsSchema,
  permission: z.enum(TOOL_TIERS),
  requireApproval: z.boolean(),
  gate: gateSchema.nullable(),
  idempotent: z.boolean(),
  timeoutMs: z.int(),
  createdAt: timeSchema,
});
export type Tool = z.infer<typeof toolSchema>;

/** A tool that Signalbox runs itself, and that agents and workflow steps may name. */
export const builtInToolSchema = toolSchema.pick({
  id: true,
  name: true,
  description: true,
  inputSchema: true,
  permission: true,
  idempotent: true,
  timeoutMs: true,
});
export type BuiltInToolView = z.infer<typeof builtInToolSchema>;
