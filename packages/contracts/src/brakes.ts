import { z } from 'zod';
import { anyCaseEnum, dollarLimitSchema, idSchema, noteSchema, timeSchema } from './fields.ts';
import { sessionFilterSchema } from './sessions.ts';

/** What made Signalbox terminate a session. */
export const BRAKES = ['LOOP', 'MAX_TOKENS', 'MAX_COST', 'BUDGET', 'EMERGENCY_STOP'] as const;
export type Brake = (typeof BRAKES)[number];

export const BUDGET_SCOPES = ['AGENT', 'GROUP', 'ORGANISATION'] as const;
export type BudgetScope = (typeof BUDGET_SCOPES)[number];

export const BUDGET_PERIODS = ['DAILY', 'MONTHLY'] as const;
export type BudgetPeriod = (typeof BUDGET_PERIODS)[number];

export const BUDGET_STATUSES = ['OK', 'WARNING', 'EXHAUSTED'] as const;
export type BudgetStatus = (typeof BUDGET_STATUSES)[number];

export const createBudgetSchema = z.strictObject({
  scope: anyCaseEnum(BUDGET_SCOPES),
  scopeId: z
    .string()
    .max(200)
    .nullish()
    .describe('The id of the agent, or of the group whose agents it covers'),
  period: anyCaseEnum(BUDGET_PERIODS),
  limitUsd: dollarLimitSchema.nullish().describe('Give this, limitTokens or both'),
  limitTokens: z.int().min(1).nullish(),
  warnAtPercent: z.int().min(1).max(100).optional().describe('Default: 80'),
});
export type CreateBudget = z.infer<typeof createBudgetSchema>;

export const updateBudgetSchema = createBudgetSchema.pick({
  limitUsd: true,
  limitTokens: true,
  warnAtPercent: true,
});
export type UpdateBudget = z.infer<typeof updateBudgetSchema>;

export const budgetSchema = z.object({
  id: idSchema,
  name: z.string().describe('Such as: Daily budget of the agent "Support"'),
  scope: z.enum(BUDGET_SCOPES),
  scopeId: z.string().nullable(),
  scopeName: z.string().nullable(),
  period: z.enum(BUDGET_PERIODS),
  limitUsd: z.number().nullable(),
  limitTokens: z.int().nullable(),
  warnAtPercent: z.int(),
  spentUsd: z.number().describe('In the present period, also from before the budget was made'),
  spentTokens: z.int(),
  unpricedCalls: z.int().describe('These count toward limitTokens only'),
  usedPercent: z.number().describe('Of whichever limit is nearer'),
  status: z.enum(BUDGET_STATUSES),
  resetsAt: timeSchema,
  createdAt: timeSchema,
});
export type Budget = z.infer<typeof budgetSchema>;

export const emergencyStopSchema = z.object({
  active: z.boolean(),
  since: timeSchema.nullable(),
  by: z.string().nullable().describe('The name of whoever pulled it'),
  reason: z.string().nullable(),
});
export type EmergencyStopState = z.infer<typeof emergencyStopSchema>;

export const terminatedSchema = z.object({ terminated: z.int().describe('How many sessions') });
export type Terminated = z.infer<typeof terminatedSchema>;

export const pulledStopSchema = emergencyStopSchema.extend(terminatedSchema.shape);
export type PulledStop = z.infer<typeof pulledStopSchema>;

export const terminateManySchema = z.strictObject({
  filter: z
    .strictObject(sessionFilterSchema.shape)
    // A list ignores an empty filter. Here that would end every session.
    .superRefine((filter, context) => {
      for (const [name, value] of Object.entries(filter)) {
        if (value === '')
          context.addIssue({ code: 'custom', path: [name], message: 'Must not be empty' });
      }
    })
    .describe('As for GET /sessions. With {}, every live session'),
  reason: noteSchema.optional(),
  dryRun: z.boolean().optional().describe('Only count them'),
});
export type TerminateMany = z.infer<typeof terminateManySchema>;

export const pauseAgentSchema = z.strictObject({
  reason: noteSchema.optional(),
  terminate: z.boolean().optional().describe('Also terminate the sessions in which it is running'),
});
export type PauseAgent = z.infer<typeof pauseAgentSchema>;
