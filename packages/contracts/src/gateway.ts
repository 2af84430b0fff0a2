import { z } from 'zod';
import { decisionSchema } from './decisions.ts';
import { TOOL_OUTCOMES } from './events.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  jsonSchema,
  noteSchema,
  unlessBlank,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { calledToolSchema } from './rules.ts';
import { SESSION_STATUSES, sessionIdSchema } from './sessions.ts';
import { reportedSpanSchema } from './spans.ts';

/** How long an outside agent's session may be silent, unless its `timeoutSeconds` says otherwise. */
export const DEFAULT_SILENCE_SECONDS = 30 * 60;

/** Names the ledger's session for the calls of an MCP client. */
export const MCP_SESSION_HEADER = 'Signalbox-Session-Id';

export const gatewayCallSchema = z.strictObject({
  tool: calledToolSchema,
  input: unlessBlank(jsonObjectSchema).optional().describe('Default: {}'),
  sessionId: unlessBlank(sessionIdSchema)
    .optional()
    .describe("Default: the approval's session, or a new one"),
  callId: unlessBlank(z.string().max(200)).optional().describe('Makes a repeated request a retry'),
  approvalId: unlessBlank(idSchema).optional().describe('From an earlier answer to the same call'),
  span: unlessBlank(reportedSpanSchema).optional().describe('Where the call stands in a trace'),
  captureInput: unlessBlank(z.boolean())
    .optional()
    .describe('False keeps the input out of the ledger'),
});
export type GatewayCall = z.infer<typeof gatewayCallSchema>;

export const gatewayAnswerSchema = decisionSchema.extend({
  approvalId: idSchema.nullable(),
  sessionId: z.string().nullable().describe('Null only in a dry run without one'),
  actionId: idSchema.nullable().describe("Report the tool's outcome under this id"),
  stopped: z.boolean().describe('The session or the agent is stopped, so any call is blocked'),
});
export type GatewayAnswer = z.infer<typeof gatewayAnswerSchema>;

export const executionSchema = gatewayAnswerSchema.extend({
  result: jsonSchema.describe("The tool's output. Null unless it ran"),
  outcome: z.enum(TOOL_OUTCOMES).nullable().describe('Null unless the call was let through'),
  error: z.string().nullable(),
  notice: z.string().optional().describe('Set if lists in the result were cut short'),
  cachedAt: z.string().optional().describe('Set if nothing ran: when the tool gave this result'),
});
export type Execution = z.infer<typeof executionSchema>;

export const openSessionSchema = z.strictObject({
  id: unlessBlank(sessionIdSchema)
    .optional()
    .describe("Default: a new one. The agent's own is taken up again"),
});
export type OpenSession = z.infer<typeof openSessionSchema>;

export const endSessionSchema = z.strictObject({
  status: unlessBlank(anyCaseEnum(['COMPLETED', 'FAILED']))
    .optional()
    .describe('Default: COMPLETED'),
  error: noteSchema.nullish(),
});
export type EndSession = z.infer<typeof endSessionSchema>;

export const watchSessionSchema = z.strictObject({
  wait: z
    .number()
    .min(0)
    .max(LIMITS.waitSeconds)
    .optional()
    .describe('Hold the answer for up to this many seconds, until the session is terminated'),
});
export type WatchSession = z.infer<typeof watchSessionSchema>;

export const outsideSessionSchema = z.object({
  id: z.string(),
  status: z.enum(SESSION_STATUSES),
  reason: z.string().nullable().describe('Why it was terminated'),
});
export type OutsideSession = z.infer<typeof outsideSessionSchema>;
