import { z } from 'zod';
import { anyCaseEnum, idSchema, noteSchema, timeRangeFields, timeSchema } from './fields.ts';
import { listQuerySchema } from './lists.ts';

export const SESSION_STATUSES = [
  'RUNNING',
  'PENDING_APPROVAL',
  'COMPLETED',
  'FAILED',
  'REJECTED',
  'TERMINATED',
  'TIMEOUT',
] as const;
export type SessionStatus = (typeof SESSION_STATUSES)[number];

export function isLive(status: SessionStatus): boolean {
  return status === 'RUNNING' || status === 'PENDING_APPROVAL';
}

/** Signalbox runs no model in these: the gateway, a trace, an MCP client and a tool's test. */
export const OUTSIDE_ORIGINS = ['GATEWAY', 'TRACE', 'MCP', 'TEST'] as const;
export type OutsideOrigin = (typeof OUTSIDE_ORIGINS)[number];

/** API: started with a key. WEB: started in the web app. IMPORT: recorded elsewhere. */
export const SESSION_ORIGINS = [
  'API',
  'WEB',
  'SCHEDULE',
  'CHECK',
  'IMPORT',
  ...OUTSIDE_ORIGINS,
] as const;
export type SessionOrigin = (typeof SESSION_ORIGINS)[number];

export function isOutside(origin: SessionOrigin): origin is OutsideOrigin {
  return (OUTSIDE_ORIGINS as readonly string[]).includes(origin);
}

export const WORKFLOW_PREFIX = 'workflow:';

/** A workflow stands in its sessions where an agent would. No agent's id has a colon. */
export function workflowAsAgentId(workflowId: string): string {
  return WORKFLOW_PREFIX + workflowId;
}

export function workflowIdOf(agentId: string): string | null {
  return agentId.startsWith(WORKFLOW_PREFIX) ? agentId.slice(WORKFLOW_PREFIX.length) : null;
}

const STAND_IN_PREFIX = 'direct:';

/** What stands where an agent would when a person calls a tool without one. */
export function standInFor(origin: OutsideOrigin): { id: string; name: string } {
  const name = origin === 'TEST' ? 'Test panel' : 'MCP client';
  return { id: STAND_IN_PREFIX + origin.toLowerCase(), name };
}

export function isStandIn(agentId: string): boolean {
  return agentId.startsWith(STAND_IN_PREFIX);
}

// These could not be told from a route in `/sessions/:id`.
const RESERVED_SESSION_IDS = new Set(['.', '..', 'export', 'import']);

export const sessionIdSchema = z
  .string()
  .min(1, 'Must not be empty')
  .max(200)
  .refine((id) => !/\p{Cc}/u.test(id), 'Must not contain control characters')
  .refine((id) => !id.startsWith('$'), 'Must not start with $')
  .refine((id) => !RESERVED_SESSION_IDS.has(id), 'This id is reserved; choose another');

export const modelTotalsSchema = z.object({
  model: z.string(),
  calls: z.int(),
  inputTokens: z.int().nullable(),
  outputTokens: z.int().nullable(),
  costUsd: z.number().nullable(),
});
export type ModelTotals = z.infer<typeof modelTotalsSchema>;

export const sessionSchema = z.object({
  id: z.string(),
  agentId: z
    .string()
    .describe(
      "For a workflow, `workflow:` and its id. For a person's own calls, `direct:mcp` or `direct:test`",
    ),
  agentName: z.string(),
  userId: idSchema.nullable(),
  userName: z.string().nullable(),
  title: z.string().describe('The start of the first user message'),
  status: z.enum(SESSION_STATUSES),
  origin: z.enum(SESSION_ORIGINS),
  scheduleId: idSchema.nullable(),
  scheduleRunId: idSchema.nullable().describe('The same for every attempt at one due time'),
  parentSessionId: z.string().nullable().describe("The team's session that delegated this work"),
  startedAt: timeSchema,
  endedAt: timeSchema.nullable(),
  turns: z.int().describe('Messages of every role: system, user, assistant and tool'),
  modelCalls: z.int(),
  toolCalls: z.int(),
  toolErrors: z.int(),
  inputTokens: z.int().nullable().describe('Cached tokens included; null if no call reported any'),
  outputTokens: z.int().nullable(),
  costUsd: z
    .number()
    .nullable()
    .describe('Of the priced calls, with those of its child sessions; null if no call is priced'),
  unpricedCalls: z.int(),
  estimated: z.boolean().describe('The totals include an estimate for a call that was cut short'),
  models: z.array(modelTotalsSchema),
  tools: z.array(z.string()),
  pendingApprovals: z.int(),
  eventCount: z.int(),
  labels: z.array(z.string()).describe('Taken on from retrieved passages. A reader needs them all'),
});
export type Session = z.infer<typeof sessionSchema>;

export const sessionViewSchema = sessionSchema.extend({
  withheld: z
    .boolean()
    .describe('The caller lacks a label, so gets no title, tools, events, stream or export'),
});
export type SessionView = z.infer<typeof sessionViewSchema>;

export const highlightSchema = z.object({
  seq: z.int().describe('The event that matched'),
  parts: z.array(z.object({ text: z.string(), match: z.boolean() })),
});
export type Highlight = z.infer<typeof highlightSchema>;

export const sessionListItemSchema = sessionViewSchema.extend({
  highlight: highlightSchema.nullable().describe('Set when the list was searched with q'),
});
export type SessionListItem = z.infer<typeof sessionListItemSchema>;

export const sessionFilterSchema = z.object({
  agentId: z.string().max(200).optional(),
  userId: idSchema.optional(),
  parentSessionId: z.string().max(200).optional(),
  status: anyCaseEnum(SESSION_STATUSES).optional(),
  origin: anyCaseEnum(SESSION_ORIGINS).optional(),
  ...timeRangeFields,
  minCost: z.coerce.number().min(0).optional(),
  tool: z.string().max(200).optional(),
  held: z.union([z.boolean(), z.stringbool()]).optional().describe('On legal hold'),
  q: z.string().trim().max(500).optional().describe('Words, "a phrase" and -excluded words'),
});
export type SessionFilter = z.infer<typeof sessionFilterSchema>;

export const sessionQuerySchema = listQuerySchema.extend({
  ...sessionFilterSchema.shape,
  count: anyCaseEnum(['FULL', 'NEAR'])
    .optional()
    .describe('NEAR counts the matches of q only a little past the page, which is quicker'),
});
export type SessionQuery = z.infer<typeof sessionQuerySchema>;

export const seqSchema = z.coerce.number().int().min(0).max(2_000_000_000);

export const eventQuerySchema = listQuerySchema.extend({
  after: seqSchema.optional().describe('Only events with a greater seq'),
});
export type EventQuery = z.infer<typeof eventQuerySchema>;

export const terminateSchema = z.object({ reason: noteSchema.optional() });
export type Terminate = z.infer<typeof terminateSchema>;
