import { z } from 'zod';
import { HEADER_NAME, headerValueSchema } from './endpoints.ts';
import { httpUrlSchema, idSchema, jsonObjectSchema, nameSchema, timeSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { TOOL_TIERS } from './tools.ts';

export const variableNameSchema = z
  .string()
  .regex(/^[A-Za-z]\w{0,99}$/, 'Use letters, digits and _, starting with a letter');

const SEALED = 'Stored encrypted and never returned. An update merges: null removes one';

const serverFieldsSchema = z.strictObject({
  name: nameSchema,
  url: httpUrlSchema.optional().describe('Of a Streamable HTTP server'),
  headers: z
    .record(z.string().regex(HEADER_NAME), headerValueSchema.nullable())
    .refine((headers) => Object.keys(headers).length <= 50, 'At most 50 headers')
    .optional()
    .describe(SEALED),
  command: z
    .string()
    .min(1, 'Must not be empty')
    .max(2000)
    .optional()
    .describe('Of a stdio server. SIGNALBOX_MCP_COMMANDS must list it with exactly these args'),
  args: z.array(z.string().max(2000)).max(100).optional(),
  env: z.record(variableNameSchema, z.string().max(32_768).nullable()).optional().describe(SEALED),
  prefix: z
    .string()
    .regex(
      /^([A-Za-z_][\w-]{0,31})?$/,
      'Use up to 32 letters, digits, _ or -, starting with a letter',
    )
    .optional()
    .describe("Goes before its tools' names, with _ between unless it ends in _ or -"),
});

export const createMcpServerSchema = serverFieldsSchema.refine(
  ({ url, command }) => (url === undefined) !== (command === undefined),
  { path: ['url'], error: 'Give either a url or a command' },
);
export type CreateMcpServer = z.infer<typeof createMcpServerSchema>;

export const updateMcpServerSchema = serverFieldsSchema.partial();
export type UpdateMcpServer = z.infer<typeof updateMcpServerSchema>;

/** A command line that the operator allows, and the variables that may be set for it. */
export const mcpCommandSchema = z.strictObject({
  command: z.string().min(1),
  args: z.array(z.string()).default([]),
  env: z.array(variableNameSchema).default([]),
});
export type McpCommand = z.infer<typeof mcpCommandSchema>;

/** All that a server says about a tool. A change to any of it is held for review. */
export const mcpDefinitionSchema = z.object({
  title: z.string().optional(),
  description: z.string(),
  inputSchema: jsonObjectSchema,
  outputSchema: jsonObjectSchema.optional(),
  annotations: jsonObjectSchema.optional(),
});
export type McpDefinition = z.infer<typeof mcpDefinitionSchema>;

/** Only an ACTIVE tool can be called. REMOVED was deleted from the registry, but is still offered. */
export const MCP_TOOL_STATUSES = [
  'ACTIVE',
  'NEW',
  'CHANGED',
  'GONE',
  'UNUSABLE',
  'REMOVED',
] as const;
export type McpToolStatus = (typeof MCP_TOOL_STATUSES)[number];

export const mcpToolSchema = z.object({
  remoteName: z.string().describe('What the server calls it'),
  name: z.string().nullable().describe('In the registry, if it is there'),
  toolId: idSchema.nullable(),
  status: z.enum(MCP_TOOL_STATUSES),
  note: z.string().nullable().describe('Why it is unusable, or has another name than expected'),
  accepted: mcpDefinitionSchema.nullable(),
  offered: mcpDefinitionSchema.nullable(),
  version: z.string().nullable().describe('Of what is offered. Accepting takes it'),
  suggestedPermission: z.enum(TOOL_TIERS).nullable(),
});
export type McpTool = z.infer<typeof mcpToolSchema>;

export const mcpServerSchema = z.object({
  id: idSchema,
  name: z.string(),
  transport: z.enum(['HTTP', 'STDIO']),
  url: z.string().nullable(),
  headerNames: z.array(z.string()),
  command: z.string().nullable(),
  args: z.array(z.string()),
  envNames: z.array(z.string()),
  prefix: z.string(),
  status: z.enum(['CONNECTED', 'UNREACHABLE']).describe('As of checkedAt'),
  error: z.string().nullable(),
  software: z.string().nullable().describe('The name and version that the server reports'),
  protocolVersion: z.string().nullable(),
  toolCount: z.int().describe('How many of its tools are in the registry'),
  reviewCount: z.int().describe('How many are new or changed'),
  checkedAt: timeSchema,
  createdAt: timeSchema,
});
export type McpServer = z.infer<typeof mcpServerSchema>;

export const mcpServerDetailSchema = mcpServerSchema.extend({ tools: z.array(mcpToolSchema) });
export type McpServerDetail = z.infer<typeof mcpServerDetailSchema>;

export const acceptMcpToolsSchema = z.strictObject({
  tools: z
    .array(z.strictObject({ remoteName: z.string().max(1000), version: z.string().max(100) }))
    .min(1)
    .max(LIMITS.mcpTools),
});
export type AcceptMcpTools = z.infer<typeof acceptMcpToolsSchema>;
