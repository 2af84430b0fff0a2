import { z } from 'zod';
import { anyCaseEnum, idSchema, nameSchema } from './fields.ts';

export const PRIORITIES = ['LOW', 'MEDIUM', 'HIGH', 'CRITICAL'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const TIMEOUT_ACTIONS = ['ESCALATE', 'AUTO_APPROVE', 'AUTO_REJECT'] as const;
export type TimeoutAction = (typeof TIMEOUT_ACTIONS)[number];

/** Who must approve, by when, and what happens otherwise. */
export const gateSchema = z.object({
  name: z.string().nullable(),
  reviewerGroupId: idSchema.nullable(),
  timeoutSeconds: z.int().nullable(),
  timeoutAction: z.enum(TIMEOUT_ACTIONS).nullable().describe('Null when there is no timeout'),
  escalationGroupId: idSchema.nullable(),
  escalationTimeoutSeconds: z.int().nullable(),
  priority: z.enum(PRIORITIES),
  allowModify: z.boolean(),
  contextTurns: z.int(),
  requiredApprovals: z.int(),
  excludeRequester: z.boolean(),
});
export type Gate = z.infer<typeof gateSchema>;

export const DEFAULT_GATE: Gate = {
  name: null,
  reviewerGroupId: null,
  timeoutSeconds: null,
  timeoutAction: null,
  escalationGroupId: null,
  escalationTimeoutSeconds: null,
  priority: 'MEDIUM',
  allowModify: true,
  contextTurns: 10,
  requiredApprovals: 1,
  excludeRequester: false,
};

const A_YEAR = 365 * 86_400;
const secondsSchema = z.int().min(1).max(A_YEAR).nullable();

/** Only the fields to set. The others keep their default, or on an update their value. */
export const gateInputSchema = z
  .strictObject({
    name: nameSchema.nullable(),
    reviewerGroupId: idSchema.nullable(),
    timeoutSeconds: secondsSchema,
    timeoutAction: anyCaseEnum(TIMEOUT_ACTIONS)
      .nullable()
      .describe('Default with a timeout: AUTO_REJECT'),
    escalationGroupId: idSchema.nullable(),
    escalationTimeoutSeconds: secondsSchema,
    priority: anyCaseEnum(PRIORITIES),
    allowModify: z.boolean(),
    contextTurns: z.int().min(0).max(100),
    requiredApprovals: z.int().min(1).max(20),
    excludeRequester: z.boolean(),
  })
  .partial();
export type GateInput = z.infer<typeof gateInputSchema>;
