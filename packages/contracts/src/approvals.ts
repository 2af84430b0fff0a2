import { z } from 'zod';
import { actorSchema } from './events.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  nameSchema,
  noteSchema,
  timeRangeFields,
  timeSchema,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';

export const PRIORITIES = ['LOW', 'MEDIUM', 'HIGH', 'CRITICAL'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const APPROVAL_STATUSES = [
  'PENDING',
  'APPROVED',
  'REJECTED',
  'EXPIRED',
  'CANCELLED',
] as const;
export type ApprovalStatus = (typeof APPROVAL_STATUSES)[number];

/** Strict, so that a setting which nothing enforces is refused and never silently ignored. */
export const gateInputSchema = z.strictObject({
  name: nameSchema.nullable().default(null),
  reviewerGroupId: idSchema.nullable().default(null),
  priority: anyCaseEnum(PRIORITIES).default('MEDIUM'),
  contextTurns: z.int().min(0).max(100).default(10),
});

export const gateSchema = z.object({
  name: z.string().nullable(),
  reviewerGroupId: idSchema.nullable(),
  priority: z.enum(PRIORITIES),
  contextTurns: z.int(),
});
export type Gate = z.infer<typeof gateSchema>;

export const approvalSchema = z.object({
  id: idSchema,
  status: z.enum(APPROVAL_STATUSES),
  sessionId: z.string(),
  runId: idSchema.nullable(),
  actionId: idSchema,
  agentId: z.string(),
  agentName: z.string(),
  tool: z.string(),
  toolDescription: z.string(),
  arguments: jsonObjectSchema,
  gate: gateSchema,
  priority: z.enum(PRIORITIES),
  heldBecause: z.string(),
  requestedBy: actorSchema,
  requestedAt: timeSchema,
  expiresAt: timeSchema.nullable(),
  escalatedAt: timeSchema.nullable(),
  decidedBy: z.string().nullable().describe("The deciding user's id"),
  decidedByName: z.string().nullable(),
  decidedAt: timeSchema.nullable(),
  reason: z.string().nullable().describe('Why it was rejected; the agent is told'),
  note: z.string().nullable().describe('For the record; the agent is not told'),
  canDecide: z.boolean().describe('Whether the caller may decide it now'),
});
export type Approval = z.infer<typeof approvalSchema>;

const approvalFilterFields = {
  agentId: z.string().max(200).optional(),
  sessionId: z.string().max(200).optional(),
  tool: z.string().max(200).optional(),
  priority: anyCaseEnum(PRIORITIES).optional(),
};

export const approvalQuerySchema = listQuerySchema.extend({
  ...approvalFilterFields,
  status: anyCaseEnum(APPROVAL_STATUSES).default('PENDING'),
});
export type ApprovalQuery = z.infer<typeof approvalQuerySchema>;

export const approvalAuditQuerySchema = listQuerySchema.extend({
  ...approvalFilterFields,
  ...timeRangeFields,
  status: anyCaseEnum(APPROVAL_STATUSES).optional(),
});
export type ApprovalAuditQuery = z.infer<typeof approvalAuditQuerySchema>;

export const approvalWaitQuerySchema = z.object({
  wait: z.coerce.number().min(0).max(LIMITS.waitSeconds).default(0),
});
export type ApprovalWaitQuery = z.infer<typeof approvalWaitQuerySchema>;

export const approveSchema = z.object({
  note: noteSchema.optional(),
  // Ignoring this field would run arguments that the reviewer meant to replace.
  arguments: z
    .never({ error: 'Arguments cannot be edited; reject the request and say what to change' })
    .optional(),
});
export type Approve = z.infer<typeof approveSchema>;

export const rejectSchema = z.object({
  reason: noteSchema.optional(),
  note: noteSchema.optional(),
});
export type Reject = z.infer<typeof rejectSchema>;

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
  conversation: z.array(contextTurnSchema),
  earlierDecisions: z.array(approvalSchema),
});
export type ApprovalContext = z.infer<typeof approvalContextSchema>;

export const revealedArgumentsSchema = z.object({ arguments: jsonObjectSchema });
export type RevealedArguments = z.infer<typeof revealedArgumentsSchema>;
