import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import {
  anyCaseEnum,
  idSchema,
  jsonObjectSchema,
  jsonSchema,
  nameSchema,
  timeSchema,
} from './fields.ts';
import { gateInputSchema, gateSchema } from './gates.ts';
import { LIMITS } from './limits.ts';
import { toolNameSchema } from './tools.ts';

export const STEP_TYPES = ['AGENT', 'TOOL', 'APPROVAL', 'CONDITION', 'TRANSFORM'] as const;
export type StepType = (typeof STEP_TYPES)[number];

/** Where a run can go besides a later step. A key starts in lower case, so it is neither. */
export const END_RUN = 'END';
export const FAIL_RUN = 'FAIL';

export const stepKeySchema = z
  .string()
  .regex(/^[a-z]\w{0,63}$/, 'Use up to 64 letters, digits or _, starting with a lower-case letter');

const targetSchema = z.string().min(1).max(64);
const templateTextSchema = z.string().max(100_000).regex(/\S/, 'Must not be empty');

/** Which of the optional fields a step needs or takes follows from its type. */
export const stepInputSchema = z.strictObject({
  type: anyCaseEnum(STEP_TYPES).optional().describe('Default: AGENT'),
  name: nameSchema.optional().describe('Default: that of its agent, tool or gate'),
  key: stepKeySchema
    .optional()
    .describe('Later steps read its output as steps.KEY. Default: made from the name'),
  stepOrder: z
    .int()
    .min(1)
    .max(1_000_000)
    .optional()
    .describe('Default: last. A step that is in the way moves down'),
  next: targetSchema
    .nullish()
    .describe('The key of a later step, END or FAIL. Default: the following step'),
  agentId: agentIdSchema.optional().describe('AGENT'),
  action: templateTextSchema
    .optional()
    .describe('AGENT: the prompt. If it has no {{ }}, the previous output follows it'),
  tool: toolNameSchema.optional().describe('TOOL'),
  arguments: jsonObjectSchema
    .nullish()
    .describe('TOOL: the arguments. APPROVAL: what is reviewed; default: the previous output'),
  gate: gateInputSchema.optional().describe('APPROVAL'),
  expression: templateTextSchema.optional().describe('CONDITION: CEL that gives true or false'),
  otherwise: targetSchema
    .optional()
    .describe('CONDITION: the key of a later step, END (the default) or FAIL'),
  template: jsonSchema.optional().describe("TRANSFORM: the step's output, text or JSON"),
});
export type StepInput = z.infer<typeof stepInputSchema>;

export const updateStepSchema = stepInputSchema.omit({ type: true });
export type UpdateStep = z.infer<typeof updateStepSchema>;

const everyStep = z.object({
  id: idSchema,
  workflowId: idSchema,
  name: z.string(),
  key: z.string(),
  stepOrder: z.int(),
  next: z.string().nullable(),
});

export const stepSchema = z.discriminatedUnion('type', [
  everyStep.extend({ type: z.literal('AGENT'), agentId: z.string(), action: z.string() }),
  everyStep.extend({ type: z.literal('TOOL'), tool: z.string(), arguments: jsonObjectSchema }),
  everyStep.extend({
    type: z.literal('APPROVAL'),
    gate: gateSchema,
    arguments: jsonObjectSchema.nullable(),
  }),
  everyStep.extend({
    type: z.literal('CONDITION'),
    expression: z.string(),
    otherwise: z.string(),
  }),
  everyStep.extend({ type: z.literal('TRANSFORM'), template: jsonSchema }),
]);
export type Step<Type extends StepType = StepType> = Extract<
  z.infer<typeof stepSchema>,
  { type: Type }
>;

const readOnlySchema = z
  .string()
  .optional()
  .describe('Ignored, so that what was read can be sent back');

const listedStepSchema = stepInputSchema.extend({
  id: idSchema.optional().describe('Of the stored step that this one replaces'),
  stepOrder: z.int().optional().describe('The list gives the order, and this must agree with it'),
  workflowId: readOnlySchema,
});
export type ListedStep = z.infer<typeof listedStepSchema>;

export const createWorkflowSchema = z.strictObject({
  name: nameSchema,
  description: z.string().trim().max(2000).optional(),
  steps: z
    .array(listedStepSchema)
    .max(LIMITS.workflowSteps)
    .optional()
    .describe('Every step, in order. An update replaces them all'),
});
export type CreateWorkflow = z.infer<typeof createWorkflowSchema>;

export const updateWorkflowSchema = createWorkflowSchema.partial().extend({
  version: z.int().optional().describe('Refuse if the workflow was changed since this one'),
  id: readOnlySchema,
  createdAt: readOnlySchema,
});
export type UpdateWorkflow = z.infer<typeof updateWorkflowSchema>;

export const workflowSchema = z.object({
  id: idSchema,
  name: z.string(),
  description: z.string(),
  steps: z.array(stepSchema),
  version: z.int().describe('Counts its changes, from 1'),
  createdAt: timeSchema,
});
export type Workflow = z.infer<typeof workflowSchema>;
