import { z } from 'zod';
import { jsonObjectSchema } from './fields.ts';

/** From the mildest to the strictest. */
export const VERDICTS = ['ALLOW', 'MODIFY', 'ESCALATE', 'BLOCK'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** AUDIT is recorded and changes nothing. */
export const RULE_ACTIONS = [...VERDICTS, 'AUDIT'] as const;
export type RuleAction = (typeof RULE_ACTIONS)[number];

export const SEVERITIES = ['LOW', 'MEDIUM', 'HIGH'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The name under which an agent's manifest stands among the results. No rule can have it. */
export const MANIFEST_AS_RULE = 'Manifest';

export const ruleResultSchema = z.object({
  ruleId: z.string().describe("A rule's id, or a manifest's"),
  ruleName: z.string(),
  version: z.int(),
  action: z.enum(RULE_ACTIONS).describe('What the rule asks for when it fires'),
  passed: z.boolean().describe('False if the rule objects, even if it only audits'),
  reason: z.string().optional().describe('Set if the rule fired'),
  severity: z.enum(SEVERITIES).optional().describe('Set if the rule fired'),
  error: z.string().optional().describe('Why the rule could not be evaluated'),
});
export type RuleResult = z.infer<typeof ruleResultSchema>;

export const modificationSchema = z.object({ field: z.string(), reason: z.string() });
export type Modification = z.infer<typeof modificationSchema>;

export const decisionSchema = z.object({
  action: z.enum(VERDICTS),
  reason: z.string().describe('Empty if nothing objects'),
  ruleName: z.string().nullable().describe('Of the rule that decided'),
  severity: z.enum(SEVERITIES),
  results: z.array(ruleResultSchema).describe('Of each rule for this tool, and of the manifest'),
  modifiedInput: jsonObjectSchema.nullable().describe('What runs in place of the input'),
  modifications: z.array(modificationSchema),
  revision: z.int().describe('Of the policy. `GET /rules?revision=` gives the versions in force'),
  retryAfterSeconds: z.int().optional().describe("Set if the tool's rate limit blocked the call"),
});
export type PolicyDecision = z.infer<typeof decisionSchema>;
