import { z } from 'zod';
import {
  anyCaseEnum,
  dollarLimitSchema,
  idSchema,
  nameSchema,
  setOf,
  timeSchema,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { modelNameSchema, REASONING_EFFORTS } from './models.ts';
import { TEAM_STRATEGIES } from './teams.ts';

export const AGENT_KINDS = ['HOSTED', 'EXTERNAL'] as const;
export type AgentKind = (typeof AGENT_KINDS)[number];

/** The built-in agent that answers from Signalbox's own manual. It alone can do without a model. */
export const ASSISTANT_ID = 'signalbox_assistant';

export const DEFAULT_MAX_STEPS = 50;
export const DEFAULT_MAX_REPEATS = 5;

export const agentIdSchema = z
  .string()
  .regex(
    /^[A-Za-z0-9][\w.-]{0,99}$/,
    'Use up to 100 letters, digits, _, - or ., starting with a letter or digit',
  );

/** Strict, so that a limit which nothing enforces is refused and never silently ignored. */
export const agentLimitsSchema = z.strictObject({
  maxSteps: z.int().min(1).max(1_000_000).optional().describe('Model calls in one run'),
  timeoutSeconds: z
    .int()
    .min(1)
    .max(604_800)
    .optional()
    .describe(
      'For one run, without the time spent waiting for approval. For an outside agent, the longest silence',
    ),
  maxTokens: z.int().min(1).optional().describe('Input and output, for one session'),
  maxCostUsd: dollarLimitSchema.optional().describe('For one session'),
  maxRepeats: z
    .int()
    .min(0)
    .max(1_000_000)
    .refine((count) => count !== 1, 'Must be 2 or more, or 0 to turn loop detection off')
    .optional()
    .describe('This many identical calls with the same result end a run. Default: 5. Off: 0'),
});
export type AgentLimits = z.infer<typeof agentLimitsSchema>;

/** An update changes only the limits that it names, and null removes one. */
const limitsInputSchema = z.strictObject({
  maxSteps: agentLimitsSchema.shape.maxSteps.nullable(),
  timeoutSeconds: agentLimitsSchema.shape.timeoutSeconds.nullable(),
  maxTokens: agentLimitsSchema.shape.maxTokens.nullable(),
  maxCostUsd: agentLimitsSchema.shape.maxCostUsd.nullable(),
  maxRepeats: agentLimitsSchema.shape.maxRepeats.nullable(),
});

export const createAgentSchema = z.strictObject({
  id: agentIdSchema,
  name: nameSchema,
  kind: anyCaseEnum(AGENT_KINDS).optional(),
  description: z.string().trim().max(2000).optional(),
  instructions: z.string().max(500_000).optional(),
  providerId: idSchema.nullish().describe('Required unless the kind is EXTERNAL'),
  model: modelNameSchema.nullish().describe('Required unless the kind is EXTERNAL'),
  reasoning: anyCaseEnum(REASONING_EFFORTS)
    .nullish()
    .describe("How hard the model thinks before it answers. Default: the provider's choice"),
  tools: setOf(z.string().max(200), LIMITS.agentTools).optional(),
  strategy: anyCaseEnum(TEAM_STRATEGIES)
    .nullish()
    .describe('Makes the agent a team. Null makes it a single agent again'),
  members: setOf(agentIdSchema, LIMITS.teamMembers)
    .optional()
    .describe('The ids of the agents that a team delegates to'),
  groupId: idSchema.nullish().describe("The owning group, whose members read the agent's sessions"),
  limits: limitsInputSchema.optional(),
});
export type CreateAgent = z.infer<typeof createAgentSchema>;
export const updateAgentSchema = createAgentSchema.omit({ id: true, kind: true }).partial();
export type UpdateAgent = z.infer<typeof updateAgentSchema>;

export const agentSchema = z.object({
  id: z.string(),
  name: z.string(),
  kind: z.enum(AGENT_KINDS),
  description: z.string(),
  instructions: z.string(),
  instructionsVersion: z.int().describe('Goes up with every change of the instructions'),
  providerId: idSchema.nullable(),
  model: z.string().nullable(),
  reasoning: z.enum(REASONING_EFFORTS).nullable(),
  tools: z.array(z.string()),
  strategy: z.enum(TEAM_STRATEGIES).nullable().describe('Set for a team'),
  members: z.array(z.string()),
  groupId: idSchema.nullable(),
  limits: agentLimitsSchema,
  paused: z
    .object({ since: timeSchema, by: z.string(), reason: z.string().nullable() })
    .nullable()
    .describe('While it is set, the agent starts no run'),
  createdAt: timeSchema,
});
export type Agent = z.infer<typeof agentSchema>;
