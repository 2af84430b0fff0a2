import { z } from 'zod';
import { STEP_OUTCOMES } from './events.ts';
import { anyCaseEnum, idSchema, jsonSchema, noteSchema, timeSchema } from './fields.ts';
import { isJsonObject } from './json.ts';
import { listQuerySchema } from './lists.ts';
import { RUN_STATUSES } from './runs.ts';
import { sessionIdSchema } from './sessions.ts';
import { stepSchema } from './workflows.ts';

export const workflowInputSchema = jsonSchema.refine(
  (input) => typeof input === 'string' || isJsonObject(input),
  'Must be text or a JSON object',
);

export const startWorkflowSchema = z.object({
  input: workflowInputSchema.describe('Text or a JSON object'),
  sessionId: sessionIdSchema.nullish(),
});
export type StartWorkflow = z.infer<typeof startWorkflowSchema>;

const jobIdSchema = idSchema.describe('The same as runId');

export const queuedWorkflowRunSchema = z.object({
  jobId: jobIdSchema,
  runId: idSchema,
  workflowId: idSchema,
  sessionId: z.string(),
});
export type QueuedWorkflowRun = z.infer<typeof queuedWorkflowRunSchema>;

export const resumeWorkflowSchema = z.object({
  output: jsonSchema
    .refine((output) => output !== undefined, 'Required')
    .describe("Text or JSON, which becomes the paused step's output"),
  note: noteSchema.optional(),
  approvalId: idSchema.optional().describe('Required once the run has raised a second request'),
});
export type ResumeWorkflow = z.infer<typeof resumeWorkflowSchema>;

export const resumedWorkflowRunSchema = z.object({ jobId: jobIdSchema, runId: idSchema });
export type ResumedWorkflowRun = z.infer<typeof resumedWorkflowRunSchema>;

export const workflowRunSchema = z.object({
  id: idSchema,
  workflowId: idSchema,
  workflowName: z.string(),
  workflowVersion: z.int(),
  sessionId: z.string(),
  status: z.enum(RUN_STATUSES),
  currentStepOrder: z.int().describe('Of the step that runs, or that ran last'),
  approvalIds: z.array(idSchema).describe('The approvals that are still pending'),
  error: z.string().nullable(),
  durationMs: z.int().describe('From createdAt to updatedAt'),
  createdAt: timeSchema,
  updatedAt: timeSchema,
});
export type WorkflowRun = z.infer<typeof workflowRunSchema>;

export const workflowRunQuerySchema = listQuerySchema.extend({
  status: anyCaseEnum(RUN_STATUSES).optional(),
});
export type WorkflowRunQuery = z.infer<typeof workflowRunQuerySchema>;

export const stepRunSchema = z.object({
  id: idSchema,
  stepId: idSchema,
  key: z.string(),
  status: z.enum(['RUNNING', 'PAUSED', ...STEP_OUTCOMES]),
  output: jsonSchema.describe("Masked like the ledger. A condition's is true or false"),
  error: z.string().nullable(),
  startedAt: timeSchema,
  endedAt: timeSchema.nullable(),
});
export type StepRun = z.infer<typeof stepRunSchema>;

export const workflowRunDetailSchema = workflowRunSchema.extend({
  input: jsonSchema,
  output: jsonSchema.describe('Null until the run has completed'),
  contentHidden: z
    .boolean()
    .describe('Input, outputs and errors are null, for a reviewer who may not read the session'),
  steps: z.array(stepSchema).describe('The definition that the run started with'),
  stepRuns: z.array(stepRunSchema).describe('In order. A step that was not reached has none'),
});
export type WorkflowRunDetail = z.infer<typeof workflowRunDetailSchema>;
