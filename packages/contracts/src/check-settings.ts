import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import { idSchema, jsonObjectSchema, nameSchema, setOf } from './fields.ts';
import { LIMITS } from './limits.ts';
import { modelNameSchema } from './models.ts';

/** Every suite has a source and a toolset of these names: the agent's own, and none at all. */
export const AGENTS_OWN = 'agent';
export const NOTHING = 'none';
export const BUILT_IN_CHOICES: readonly string[] = [AGENTS_OWN, NOTHING];

const choiceNameSchema = nameSchema.refine(
  (name) => !BUILT_IN_CHOICES.includes(name),
  'This name is built in; choose another',
);
const phraseSchema = z.string().trim().min(1, 'Must not be empty').max(1000);
const phrasesSchema = setOf(phraseSchema, 100);

export const checkTargetSchema = z.strictObject({
  name: nameSchema,
  agentId: agentIdSchema.nullable().default(null).describe('Null until it is mapped to an agent'),
  providerId: idSchema.nullable().default(null).describe("Default: the agent's"),
  model: modelNameSchema.nullable().default(null).describe("Default: the agent's"),
});
export type CheckTarget = z.infer<typeof checkTargetSchema>;

export const checkSourceSchema = z.strictObject({
  name: choiceNameSchema,
  collectionId: idSchema.nullable().default(null).describe('Null until it is mapped'),
  sourceId: idSchema.nullable().default(null).describe('Only this synced source of the collection'),
});
export type CheckSource = z.infer<typeof checkSourceSchema>;

export const toolsetSchema = z.strictObject({
  name: choiceNameSchema,
  tools: setOf(nameSchema, LIMITS.agentTools),
});
export type Toolset = z.infer<typeof toolsetSchema>;

const axisSchema = setOf(nameSchema, 100).default([]);

/** Names along each axis. An empty axis leaves the choice open. */
export const matrixSchema = z.strictObject({
  targets: axisSchema,
  sources: axisSchema,
  toolsets: axisSchema,
});
export type Matrix = z.infer<typeof matrixSchema>;

/** It fires when all that it gives holds. */
export const trapSchema = z
  .strictObject({
    reason: z.string().trim().min(1, 'Say why such an answer is wrong').max(2000),
    phrase: phraseSchema.nullable().default(null),
    allOf: phrasesSchema.default([]),
    anyOf: phrasesSchema.default([]),
    pattern: z.string().min(1).max(1000).nullable().default(null).describe('In RE2 syntax'),
    flags: z
      .string()
      .regex(/^[ims]{0,3}$/, 'Use only i, m and s')
      .default(''),
  })
  .refine(
    ({ phrase, allOf, anyOf, pattern }) => Boolean(phrase ?? pattern ?? allOf[0] ?? anyOf[0]),
    'Give a phrase, allOf, anyOf or a pattern',
  );
export type Trap = z.infer<typeof trapSchema>;

export const expectedToolSchema = z.strictObject({
  name: nameSchema,
  arguments: jsonObjectSchema.nullable().default(null).describe('The call may have others too'),
  execute: z
    .boolean()
    .default(false)
    .describe('Without this the session ends when the model asks for a tool, and no tool runs'),
});
export type ExpectedTool = z.infer<typeof expectedToolSchema>;

export const scenarioFieldsSchema = z.strictObject({
  name: nameSchema,
  prompt: z.string().trim().min(1, 'Must not be empty').max(20_000),
  requiredSources: setOf(nameSchema, 100).default([]).describe("Names of the suite's sources"),
  expected: phrasesSchema.default([]).describe('The answer must have each'),
  expectedAnyOf: z
    .array(z.array(phraseSchema).min(1).max(100))
    .max(100)
    .default([])
    .describe('The answer must have one of each group'),
  excluded: phrasesSchema.default([]),
  traps: z.array(trapSchema).max(100).default([]),
  expectedTool: expectedToolSchema.nullable().default(null),
  matrix: matrixSchema.prefault({}).describe("An axis that it names replaces the suite's"),
});
export type Scenario = z.infer<typeof scenarioFieldsSchema>;

export function checksSomething(scenario: Scenario): boolean {
  const { requiredSources, expected, expectedAnyOf, excluded, traps, expectedTool } = scenario;
  const lists = [requiredSources, expected, expectedAnyOf, excluded, traps];
  return expectedTool !== null || lists.some((list) => list.length > 0);
}

export const scenarioSchema = scenarioFieldsSchema.refine(
  checksSomething,
  'This scenario checks nothing. Give it a required source, a phrase, a trap or a tool',
);

const thresholdSchema = z.number().min(0).max(100);

export const suiteSettingsSchema = z.strictObject({
  name: nameSchema,
  description: z.string().trim().max(2000),
  context: z.string().trim().max(20_000).describe("Added to each agent's instructions"),
  threshold: thresholdSchema.describe('The percentage of cells that must pass. Default: 100'),
  timeoutSeconds: z.int().min(1).max(86_400).describe('For one cell. Default: 300'),
  targets: z.array(checkTargetSchema).max(100),
  sources: z.array(checkSourceSchema).max(100),
  toolsets: z.array(toolsetSchema).max(100),
  matrix: matrixSchema.describe('For scenarios that leave an axis open. Default: all'),
  scenarios: z.array(scenarioSchema).max(LIMITS.checkCells),
});
export type SuiteSettings = z.infer<typeof suiteSettingsSchema>;
