import { z } from 'zod';
import { BRAKES } from './brakes.ts';
import { decisionSchema } from './decisions.ts';
import { jsonObjectSchema, jsonSchema, timeSchema } from './fields.ts';
import { retrievedPassageSchema } from './knowledge-search.ts';
import { SESSION_ORIGINS } from './sessions.ts';
import { reportedSpanSchema, SPAN_KINDS } from './spans.ts';
import { STEP_TYPES } from './workflows.ts';

export const actorSchema = z.object({
  type: z.enum(['USER', 'AGENT', 'SYSTEM']),
  id: z.string(),
  name: z.string(),
});
export type Actor = z.infer<typeof actorSchema>;

/** One convention for every provider: the input total includes the cached tokens. */
export const usageSchema = z.object({
  inputTokens: z.int(),
  outputTokens: z.int(),
  cacheReadTokens: z.int(),
  cacheWriteTokens: z.int(),
  reasoningTokens: z.int(),
  estimated: z.boolean(),
  raw: jsonSchema.describe('As the provider reported it'),
});
export type Usage = z.infer<typeof usageSchema>;

/** UNKNOWN: the request may have arrived, but no answer was recorded. BLOCKED: by the policy or a stop. */
export const TOOL_OUTCOMES = [
  'SUCCESS',
  'ERROR',
  'TIMEOUT',
  'REJECTED',
  'CANCELLED',
  'UNKNOWN',
  'BLOCKED',
] as const;
export type ToolOutcome = (typeof TOOL_OUTCOMES)[number];

export const STEP_OUTCOMES = ['COMPLETED', 'FAILED', 'REJECTED', 'CANCELLED'] as const;
export type StepOutcome = (typeof STEP_OUTCOMES)[number];

/** Null in an imported conversation, and for an agent that runs elsewhere. */
const runId = z.string().nullable();

const parentRunId = z
  .string()
  .optional()
  .describe("Set for an agent's run inside a workflow's. Its end does not end the session");

const span = reportedSpanSchema.optional();

const aboutStep = { runId, stepRunId: z.string(), key: z.string(), name: z.string() };

/** At a workflow's gate, `actionId` is the `stepRunId` and `tool` is the step's name. */
const aboutApproval = { runId, approvalId: z.string(), actionId: z.string(), tool: z.string() };
const toGroup = { groupId: z.string().nullable(), groupName: z.string().nullable() };

/** In a team's session. What happens further down is told in the name of the child that leads to it. */
const aboutChild = { childSessionId: z.string() };

/** What a reviewer gave as a workflow step's output, so that the call held in it is not made. */
export const replacementSchema = z.object({ output: jsonSchema });
export type Replacement = z.infer<typeof replacementSchema>;

/** The `data` of each type of event in a session. */
export const sessionEventData = {
  'session.opened': z.object({
    agentId: z.string(),
    agentName: z.string(),
    userId: z.string().nullable(),
    userName: z.string().nullable(),
    origin: z.enum(SESSION_ORIGINS),
    scheduleId: z.string().optional(),
    scheduleRunId: z.string().optional(),
    parentSessionId: z.string().optional(),
    labels: z.array(z.string()).optional().describe('Taken on from the parent session'),
  }),
  'session.terminated': z.object({
    reason: z.string().nullable(),
    brake: z.enum(BRAKES).optional(),
  }),
  'run.started': z.object({
    runId,
    parentRunId,
    model: z.string().nullable(),
    tools: z.array(z.string()),
    limits: jsonObjectSchema,
    instructions: z
      .object({ agentId: z.string(), version: z.int() })
      .optional()
      .describe('Whose instructions the run follows, and which version of them'),
  }),
  'run.finished': z.object({
    runId,
    parentRunId,
    status: z.enum(['COMPLETED', 'FAILED', 'TIMEOUT', 'TERMINATED', 'REJECTED']),
    error: z.string().nullable(),
  }),
  'step.started': z.object({
    ...aboutStep,
    type: z.enum(STEP_TYPES),
    stepOrder: z.int(),
    arguments: jsonObjectSchema.nullable().describe('What a gate puts before its reviewers'),
  }),
  'step.finished': z.object({
    ...aboutStep,
    status: z.enum(STEP_OUTCOMES),
    output: jsonSchema,
    error: z.string().nullable(),
  }),
  'message.system': z.object({ runId, text: z.string() }),
  'message.user': z.object({ runId, text: z.string() }),
  'message.assistant': z.object({
    runId,
    text: z.string(),
    thinking: z.string().nullable(),
    model: z.string().nullable(),
    provider: z.string().nullable(),
    usage: usageSchema.nullable().describe('Null when the provider reported none'),
    costUsd: z.number().nullable().describe('Null when unpriced'),
    priceSource: z.string().nullable(),
    latencyMs: z.int().nullable(),
    finishReason: z.string().nullable(),
    partial: z.boolean().describe('The answer was cut short'),
    error: z.string().optional().describe("Why an outside agent's call failed"),
    answeredBy: z
      .object({ sessionId: z.string(), agentName: z.string() })
      .optional()
      .describe("Set when a router passes on its member's answer, which is no model call"),
    span,
  }),
  'message.superseded': z
    .object({
      runId,
      seq: z.int().describe('The message.assistant that no longer counts'),
      model: z.string().nullable(),
      usage: usageSchema.nullable(),
      costUsd: z.number().nullable(),
    })
    .describe('A span counted as a model call, until one inside it arrived with usage of its own'),
  'span.finished': z.object({
    runId,
    kind: z.enum(SPAN_KINDS),
    name: z.string(),
    input: jsonSchema,
    output: jsonSchema,
    error: z.string().nullable(),
    latencyMs: z.int().nullable(),
    span: reportedSpanSchema,
  }),
  'knowledge.retrieved': z.object({
    runId,
    actionId: z.string().nullable().describe('Null for the search before the first model call'),
    query: z.string(),
    labels: z.array(z.string()).describe('Of all the passages. The session takes them on'),
    passages: z.array(retrievedPassageSchema),
    warnings: z.array(z.string()),
  }),
  'memory.recalled': z.object({
    runId,
    actionId: z.string(),
    memoryIds: z.array(z.string()),
    labels: z
      .array(z.string())
      .describe("The user's personal label, and those of the memories. The session takes them on"),
  }),
  'model.retried': z.object({ runId, attempt: z.int(), error: z.string(), delayMs: z.int() }),
  'tool.requested': z.object({
    runId,
    actionId: z.string(),
    callId: z.string().describe("The provider's id, which may repeat"),
    tool: z.string(),
    toolId: z.string().nullable().describe('Null if no registered tool was called'),
    source: z.string().nullable().describe('Where the tool runs, such as its host'),
    arguments: jsonSchema.describe('An object, or the text of arguments that were not one'),
    turn: z.int().describe('The turn that asked for it, from 1'),
    decision: decisionSchema
      .optional()
      .describe(
        'Absent if no policy was asked or none applies. It lists only the rules that fired',
      ),
    span,
  }),
  'tool.started': z.object({ runId, actionId: z.string(), tool: z.string(), attempt: z.int() }),
  'tool.finished': z.object({
    runId,
    actionId: z.string(),
    tool: z.string(),
    status: z.enum(TOOL_OUTCOMES),
    output: jsonSchema,
    error: z.string().nullable(),
    latencyMs: z.int().nullable(),
    notice: z.string().optional().describe('Set if lists in the output were cut short'),
    cachedAt: z.string().optional().describe('Set if nothing ran: when the tool gave this answer'),
    retryAfterSeconds: z.int().optional().describe("Set if the tool's rate limit blocked the call"),
    span,
  }),
  'delegation.started': z.object({
    runId,
    actionId: z.string(),
    ...aboutChild,
    agentId: z.string(),
    agentName: z.string(),
  }),
  'delegation.spent': z
    .object({
      ...aboutChild,
      model: z.string().nullable(),
      usage: usageSchema.nullable(),
      costUsd: z.number().nullable(),
    })
    .describe("A member's model call, which counts in this session's totals too"),
  'delegation.held': z.object({ ...aboutChild, approvalId: z.string() }),
  'delegation.released': z.object({ ...aboutChild, approvalId: z.string() }),
  'delegation.paused': z
    .object(aboutChild)
    .describe('Nothing more happens in the child until a person decides'),
  'delegation.finished': z.object({
    runId,
    actionId: z.string(),
    ...aboutChild,
    status: z.enum(['COMPLETED', 'FAILED', 'TIMEOUT', 'TERMINATED']),
    labels: z.array(z.string()).describe("The child's. The session takes them on"),
  }),
  'approval.requested': z.object({
    ...aboutApproval,
    priority: z.string(),
    heldBecause: z.string(),
  }),
  'approval.edited': z.object({
    ...aboutApproval,
    arguments: jsonObjectSchema.describe('What now runs in place of the requested ones'),
    replacement: replacementSchema.optional(),
    revision: z.int(),
    voidedVotes: z.int(),
  }),
  'approval.voted': z.object({
    ...aboutApproval,
    note: z.string().nullable(),
    votes: z.int().describe('So far. The vote that completes the quorum is an approval.decided'),
    required: z.int(),
  }),
  'approval.escalated': z.object({ ...aboutApproval, ...toGroup }),
  'approval.reassigned': z.object({ ...aboutApproval, ...toGroup, note: z.string().nullable() }),
  'approval.decided': z.object({
    ...aboutApproval,
    status: z.enum(['APPROVED', 'REJECTED', 'EXPIRED', 'CANCELLED']),
    reason: z.string().nullable(),
    note: z.string().nullable(),
  }),
};

export type SessionEventType = keyof typeof sessionEventData;
export type EventData<Type extends SessionEventType> = z.infer<(typeof sessionEventData)[Type]>;

/** Any event of any chain. */
export const ledgerEventSchema = z.object({
  seq: z.int().describe('From 1, without gaps'),
  type: z.string(),
  at: timeSchema,
  actor: actorSchema,
  data: jsonObjectSchema,
  prevHash: z.string(),
  hash: z.string(),
});
export type LedgerEvent = z.infer<typeof ledgerEventSchema>;

/** An event of a session. Checking `type` narrows `data`. */
export type SessionEvent<Type extends SessionEventType = SessionEventType> = {
  [Each in Type]: Omit<LedgerEvent, 'type' | 'data'> & { type: Each; data: EventData<Each> };
}[Type];
