import { z } from 'zod';
import { actorSchema, replacementSchema } from './events.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  noteSchema,
  timeRangeFields,
  timeSchema,
} from './fields.ts';
import { gateSchema, PRIORITIES } from './gates.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';
import { deliverySchema } from './notifications.ts';

export const APPROVAL_STATUSES = [
  'PENDING',
  'APPROVED',
  'REJECTED',
  'EXPIRED',
  'CANCELLED',
] as const;
export type ApprovalStatus = (typeof APPROVAL_STATUSES)[number];

/** TOOL_CALL holds a call. STEP is a workflow's gate, and holds what the next step is given. */
export const APPROVAL_KINDS = ['TOOL_CALL', 'STEP'] as const;
export type ApprovalKind = (typeof APPROVAL_KINDS)[number];

export const voteSchema = z.object({
  userId: idSchema,
  name: z.string(),
  verdict: z.enum(['APPROVED', 'REJECTED']),
  note: z.string().nullable(),
  at: timeSchema,
  revision: z.int().describe('Of the arguments that it was cast on. An edit voids earlier votes'),
});
export type Vote = z.infer<typeof voteSchema>;

export const approvalSchema = z.object({
  id: idSchema,
  kind: z.enum(APPROVAL_KINDS),
  status: z.enum(APPROVAL_STATUSES),
  sessionId: z.string(),
  runId: idSchema.nullable(),
  actionId: idSchema,
  agentId: z.string().describe('`workflow:` and its id, if a workflow itself asks'),
  agentName: z.string(),
  workflow: z.object({ id: idSchema, name: z.string(), runId: idSchema }).nullable(),
  tool: z.string().describe("For a STEP, the step's name"),
  toolDescription: z.string(),
  arguments: jsonObjectSchema.describe('What runs if it is approved'),
  proposedArguments: jsonObjectSchema.nullable().describe("The agent's own, if they were edited"),
  replacement: replacementSchema
    .nullable()
    .describe("If set, approving cancels the call and makes this the workflow step's output"),
  revision: z.int().describe('How often the arguments were edited'),
  votes: z.array(voteSchema),
  gate: gateSchema,
  priority: z.enum(PRIORITIES),
  heldBecause: z.string(),
  requestedBy: actorSchema,
  requestedAt: timeSchema,
  expiresAt: timeSchema.nullable().describe('When it next times out'),
  escalatedAt: timeSchema.nullable(),
  decidedBy: z.string().nullable().describe("The deciding user's id; null after a timeout"),
  decidedByName: z.string().nullable(),
  decidedAt: timeSchema.nullable(),
  reason: z.string().nullable().describe('Why it was rejected; the agent is told'),
  note: z.string().nullable().describe('For the record; the agent is not told'),
  labels: z.array(z.string()).describe("Its session's. A reader needs them all"),
  withheld: z
    .boolean()
    .describe('The caller lacks a label, so gets no arguments, reasons, notes or conversation'),
  canDecide: z.boolean().describe('Whether the caller may approve it now'),
  whyNot: z.string().nullable().describe('Why the caller may not, while it is pending'),
  hasVoted: z
    .boolean()
    .describe('The caller has approved these arguments, and can still reject or edit them'),
});
export type Approval = z.infer<typeof approvalSchema>;

const approvalFilterFields = {
  agentId: z.string().max(200).optional(),
  workflowId: idSchema.optional(),
  sessionId: z.string().max(200).optional(),
  tool: z.string().max(200).optional(),
  priority: anyCaseEnum(PRIORITIES).optional(),
  groupId: idSchema.optional().describe('The reviewer group, or the group escalated to'),
  requestedBy: z.string().max(200).optional(),
  escalated: z.stringbool().optional(),
};

export const approvalQuerySchema = listQuerySchema.extend({
  ...approvalFilterFields,
  status: anyCaseEnum(APPROVAL_STATUSES).default('PENDING'),
  mine: z.stringbool().optional().describe('Only those that the caller may approve now'),
});
export type ApprovalQuery = z.infer<typeof approvalQuerySchema>;

export const approvalAuditFilterSchema = z.object({
  ...approvalFilterFields,
  ...timeRangeFields,
  status: anyCaseEnum(APPROVAL_STATUSES).optional(),
});
export type ApprovalAuditFilter = z.infer<typeof approvalAuditFilterSchema>;

export const approvalAuditQuerySchema = listQuerySchema.extend(approvalAuditFilterSchema.shape);
export type ApprovalAuditQuery = z.infer<typeof approvalAuditQuerySchema>;

export const approvalWaitQuerySchema = z.object({
  wait: z.coerce.number().min(0).max(LIMITS.waitSeconds).default(0),
  masked: z
    .stringbool()
    .optional()
    .describe('Keep the masks although the caller has approvals:reveal'),
});
export type ApprovalWaitQuery = z.infer<typeof approvalWaitQuerySchema>;

const revisionSchema = z
  .int()
  .min(0)
  .optional()
  .describe('Refuse if the arguments were edited since this one');

// Other products take the approver's name in the body, so a stray text is ignored. Anything else
// may be an edit under a wrong name, which must not approve the original.
const strayFieldSchema = z.string({ error: 'Unknown field. An edit goes in arguments' }).nullable();

export const approveSchema = z
  .object({
    note: noteSchema.optional(),
    arguments: jsonObjectSchema
      .optional()
      .describe('Replaces the arguments. A value left masked stays as it was'),
    revision: revisionSchema,
  })
  .catchall(strayFieldSchema);
export type Approve = Pick<z.infer<typeof approveSchema>, 'note' | 'arguments' | 'revision'>;

export const rejectSchema = z.object({
  reason: noteSchema.optional(),
  note: noteSchema.optional(),
});
export type Reject = z.infer<typeof rejectSchema>;

export const reassignSchema = z.strictObject({
  reviewerGroupId: idSchema.nullable().describe('Null: anyone with approvals:review'),
  note: noteSchema.optional(),
});
export type Reassign = z.infer<typeof reassignSchema>;

export const bulkDecisionSchema = z.strictObject({
  action: anyCaseEnum(['APPROVE', 'REJECT']),
  requests: z
    .array(z.strictObject({ id: idSchema, revision: revisionSchema }))
    .min(1)
    .max(LIMITS.bulkDecisions),
  ...rejectSchema.shape,
});
export type BulkDecision = z.infer<typeof bulkDecisionSchema>;

export const bulkResultSchema = z.object({
  results: z.array(
    z.object({
      id: idSchema,
      status: z.enum(APPROVAL_STATUSES).nullable().describe('Still PENDING if it needs more votes'),
      error: z.object({ code: z.string(), detail: z.string() }).nullable(),
    }),
  ),
});
export type BulkResult = z.infer<typeof bulkResultSchema>;

export const riskSchema = z.object({
  level: z.enum(['INFO', 'WARNING', 'DANGER']),
  text: z.string(),
});
export type Risk = z.infer<typeof riskSchema>;

export const contextTurnSchema = z.object({
  seq: z.int(),
  at: timeSchema,
  role: z.enum(['system', 'user', 'assistant', 'tool']),
  tool: z.string().nullable(),
  text: z.string(),
});
export type ContextTurn = z.infer<typeof contextTurnSchema>;

/** What a reviewer needs beside the request, even without the right to read its session. */
export const approvalContextSchema = z.object({
  source: z.string().nullable().describe('Where the tool runs'),
  inputSchema: jsonObjectSchema.nullable().describe('What edited arguments must satisfy'),
  risks: z.array(riskSchema),
  deliveries: z.array(deliverySchema.omit({ error: true })).describe('Who was notified'),
  conversation: z.array(contextTurnSchema),
  earlierDecisions: z.array(approvalSchema),
});
export type ApprovalContext = z.infer<typeof approvalContextSchema>;

export const revealedArgumentsSchema = z.object({ arguments: jsonObjectSchema });
export type RevealedArguments = z.infer<typeof revealedArgumentsSchema>;
