import { z } from 'zod';
import { decisionSchema, MANIFEST_AS_RULE, RULE_ACTIONS, SEVERITIES } from './decisions.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  jsonSchema,
  nameSchema,
  setOf,
  timeRangeFields,
  timeSchema,
  withTypeIn,
} from './fields.ts';
import { gateInputSchema, gateSchema } from './gates.ts';
import { listQuerySchema } from './lists.ts';

export const REDACTIONS = ['EMAIL', 'PHONE', 'SSN', 'CARD', 'IBAN', 'SECRET'] as const;
export type Redaction = (typeof REDACTIONS)[number];

/** Any tool's name, registered or not. */
export const calledToolSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(200)
  .refine((name) => !/[\p{Cc}\uFFFD]/u.test(name), 'Must not contain control characters');

const fieldSchema = z
  .string()
  .max(500)
  .regex(/^[^.]+(\.[^.]+){0,15}$/, 'Must be a field of the input, such as amount or customer.email')
  .describe('Steps are separated by dots. `*` is every item of a list or an object');

const changeSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('SET'),
    field: fieldSchema,
    value: jsonSchema.refine((value) => value !== undefined, 'Required'),
  }),
  z.strictObject({ type: z.literal('CAP'), field: fieldSchema, max: z.number() }),
  z.strictObject({
    type: z.literal('REDACT'),
    field: fieldSchema.nullish().describe('Default: the whole input'),
    kinds: z.array(anyCaseEnum(REDACTIONS)).min(1).max(20).nullish().describe('Default: all'),
  }),
]);
export type Change = z.infer<typeof changeSchema>;

export const createRuleSchema = z.strictObject({
  name: nameSchema.refine((name) => name !== MANIFEST_AS_RULE, 'This name stands for manifests'),
  tools: setOf(calledToolSchema, 100)
    .refine((globs) => globs.length > 0, 'Name a tool, or * for all')
    .describe('Names, in which `*` is any text and `?` any one character'),
  when: z
    .string()
    .trim()
    .max(10_000)
    .nullish()
    .describe('CEL over `tool`, `input`, `agent` and `session`. Default: always'),
  action: anyCaseEnum(RULE_ACTIONS),
  severity: anyCaseEnum(SEVERITIES).optional().describe('Default: HIGH to block, else MEDIUM'),
  reason: z.string().trim().max(2000).nullish().describe('Told to the agent and to reviewers'),
  gate: gateInputSchema.nullish().describe('Only for ESCALATE'),
  changes: z
    .array(z.preprocess(withTypeIn('upper'), changeSchema))
    .max(20)
    .optional()
    .describe('Only for MODIFY. Default: redact all personal data and secrets'),
  enabled: z.boolean().optional(),
});
export type CreateRule = z.infer<typeof createRuleSchema>;

export const updateRuleSchema = createRuleSchema.partial();
export type UpdateRule = z.infer<typeof updateRuleSchema>;

export const ruleSchema = z.object({
  id: idSchema,
  name: z.string(),
  tools: z.array(z.string()),
  when: z.string().nullable(),
  action: z.enum(RULE_ACTIONS),
  severity: z.enum(SEVERITIES),
  reason: z.string().nullable(),
  gate: gateSchema.nullable(),
  changes: z.array(changeSchema),
  enabled: z.boolean(),
  version: z.int().describe('From 1. Each change makes a new one'),
  revision: z.int().describe('The revision of the whole policy with which this version came'),
  createdAt: timeSchema,
  updatedAt: timeSchema,
  updatedBy: z.string(),
});
export type Rule = z.infer<typeof ruleSchema>;

export const ruleQuerySchema = listQuerySchema.extend({
  revision: z.coerce
    .number()
    .int()
    .min(0)
    .max(2_000_000_000)
    .optional()
    .describe('The rules as they were at this revision, which a decision names'),
});
export type RuleQuery = z.infer<typeof ruleQuerySchema>;

const draftSchema = createRuleSchema.partial({ name: true });
export type RuleDraft = z.infer<typeof draftSchema>;

export const tryRulesSchema = z.strictObject({
  rule: draftSchema.optional().describe('Try this draft alone. Default: the policy in force'),
  tool: calledToolSchema,
  input: jsonObjectSchema,
  agentId: z.string().max(200).optional(),
});
export type TryRules = z.infer<typeof tryRulesSchema>;

export const backtestSchema = z.strictObject({ rule: draftSchema, ...timeRangeFields });
export type Backtest = z.infer<typeof backtestSchema>;

export const backtestSampleSchema = z.object({
  sessionId: z.string(),
  seq: z.int(),
  at: timeSchema,
  agentId: z.string(),
  agentName: z.string(),
  tool: z.string(),
  input: jsonSchema,
  action: z.enum(RULE_ACTIONS).describe('BLOCK where the rule failed on the call'),
  error: z.string().nullable(),
  modifiedInput: decisionSchema.shape.modifiedInput,
});
export type BacktestSample = z.infer<typeof backtestSampleSchema>;

export const backtestResultSchema = z.object({
  total: z.int().describe('Stored tool calls in the period that the caller may read'),
  applicable: z.int().describe("Those of the rule's tools"),
  matched: z.int().describe('Those on which the rule would have fired, or failed and so blocked'),
  errors: z.int().describe('Those on which it would have failed'),
  sessions: z.int().describe('Sessions with a matched call'),
  byTool: z.array(z.object({ tool: z.string(), matched: z.int() })),
  samples: z.array(backtestSampleSchema).describe('The newest 50 of the matched calls'),
});
export type BacktestResult = z.infer<typeof backtestResultSchema>;
