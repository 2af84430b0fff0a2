import { z } from 'zod';
import {
  anyCaseEnum,
  httpUrlSchema,
  idSchema,
  jsonSchema,
  nameSchema,
  setOf,
  timeRangeFields,
  timeSchema,
} from './fields.ts';
import { listQuerySchema } from './lists.ts';
import { CHANNEL_KINDS } from './notifications.ts';
import { timezoneSchema } from './organisation.ts';
import { SESSION_STATUSES } from './sessions.ts';
import { workflowInputSchema } from './workflow-runs.ts';

export const TARGET_TYPES = ['AGENT', 'WORKFLOW', 'SUITE'] as const;
export type TargetType = (typeof TARGET_TYPES)[number];

export const CATCH_UP_RULES = ['NONE', 'LATEST', 'ALL'] as const;
export type CatchUp = (typeof CATCH_UP_RULES)[number];

export const RETRY_BACKOFFS = ['FIXED', 'EXPONENTIAL'] as const;
export type RetryBackoff = (typeof RETRY_BACKOFFS)[number];

/** RETRYING waits for the next attempt, and is FAILED once that has fired. */
export const SCHEDULE_RUN_STATUSES = [
  'RUNNING',
  'COMPLETED',
  'FAILED',
  'RETRYING',
  'FAILED_FINAL',
  'SKIPPED',
  'MISSED',
] as const;
export type ScheduleRunStatus = (typeof SCHEDULE_RUN_STATUSES)[number];

/** What every template can use besides the schedule's own variables. */
export const DATE_VARIABLES = ['date', 'datetime', 'iso_date'] as const;

const cronExpressionSchema = z
  .string()
  .max(500)
  .describe('Five fields, a macro such as @daily, or an interval such as @every 15m');

const variablesSchema = z
  .record(
    z.string().regex(/^[A-Za-z]\w{0,63}$/, 'Use letters, digits or _, starting with a letter'),
    z.string().max(10_000),
  )
  .refine((variables) => Object.keys(variables).length <= 50, 'At most 50 variables');

export const createScheduleSchema = z.strictObject({
  name: nameSchema,
  description: z.string().trim().max(2000).optional(),
  targetType: anyCaseEnum(TARGET_TYPES),
  targetId: z.string().trim().min(1, 'Must not be empty').max(200),
  cronExpression: cronExpressionSchema,
  timezone: timezoneSchema.optional().describe("Default: the organisation's"),
  inputTemplate: workflowInputSchema
    .nullish()
    .describe('Text or a JSON object, with {{variables}}'),
  variables: variablesSchema.optional().describe('An update replaces them all'),
  maxRetries: z.int().min(0).max(100).optional().describe('Default: 0'),
  retryDelaySeconds: z.int().min(0).max(86_400).optional().describe('Default: 60'),
  retryBackoff: anyCaseEnum(RETRY_BACKOFFS).optional().describe('Default: FIXED'),
  failureWebhookUrl: httpUrlSchema.nullish(),
  alertChannelIds: setOf(idSchema, 20).optional(),
  enabled: z.boolean().optional(),
  allowConcurrent: z.boolean().optional(),
  catchUp: anyCaseEnum(CATCH_UP_RULES).optional().describe('Default: LATEST'),
  userId: idSchema.nullish().describe('Runs as this user. Default: as the system, with no labels'),
});
export type CreateSchedule = z.infer<typeof createScheduleSchema>;
export const updateScheduleSchema = createScheduleSchema.partial();
export type UpdateSchedule = z.infer<typeof updateScheduleSchema>;

/** FAILING: its latest run failed. BLOCKED: a run that waits for approval makes it skip. */
export const SCHEDULE_TROUBLES = ['FAILING', 'BLOCKED'] as const;
export type ScheduleTrouble = (typeof SCHEDULE_TROUBLES)[number];

const runOutcomeSchema = z.object({
  id: idSchema,
  status: z.enum(SCHEDULE_RUN_STATUSES),
  dueAt: timeSchema,
  firedAt: timeSchema.nullable().describe('Null if it did not run, or still waits for its turn'),
  sessionStatus: z.enum(SESSION_STATUSES).nullable(),
});
export type RunOutcome = z.infer<typeof runOutcomeSchema>;

export const scheduleSchema = z.object({
  id: idSchema,
  name: z.string(),
  description: z.string(),
  targetType: z.enum(TARGET_TYPES),
  targetId: z.string(),
  targetName: z.string(),
  cronExpression: z.string(),
  cronDescription: z.string().describe('The expression in words'),
  timezone: z.string(),
  inputTemplate: jsonSchema,
  variables: z.record(z.string(), z.string()),
  maxRetries: z.int(),
  retryDelaySeconds: z.int(),
  retryBackoff: z.enum(RETRY_BACKOFFS),
  failureWebhookUrl: z.string().nullable().describe('Only its origin, without schedules:modify'),
  alertChannelIds: z.array(idSchema),
  enabled: z.boolean(),
  allowConcurrent: z.boolean(),
  catchUp: z.enum(CATCH_UP_RULES),
  userId: idSchema.nullable(),
  userName: z.string().nullable(),
  nextDueAt: timeSchema.nullable().describe('Null while it is paused'),
  trouble: z.enum(SCHEDULE_TROUBLES).nullable(),
  recentRuns: z.array(runOutcomeSchema).describe('Its latest 20 attempts, newest first'),
  createdAt: timeSchema,
});
export type Schedule = z.infer<typeof scheduleSchema>;

export const scheduleQuerySchema = listQuerySchema.extend({
  q: z.string().trim().max(200).optional().describe('Part of the name'),
  targetId: z.string().max(200).optional(),
  enabled: z.stringbool().optional(),
  troubled: z.stringbool().optional().describe('Failing or blocked'),
});
export type ScheduleQuery = z.infer<typeof scheduleQuerySchema>;

export const previewScheduleSchema = z.strictObject({
  cronExpression: cronExpressionSchema,
  timezone: timezoneSchema.optional().describe("Default: the organisation's"),
  from: timeRangeFields.from.describe('Times strictly after this. Default: now'),
  count: z.int().min(1).max(100).default(5),
});
export type PreviewSchedule = z.infer<typeof previewScheduleSchema>;

export const schedulePreviewSchema = z.object({
  next: z.array(timeSchema),
  description: z.string(),
  timezone: z.string(),
});
export type SchedulePreview = z.infer<typeof schedulePreviewSchema>;

export const alertChannelSchema = z.object({
  id: idSchema,
  name: z.string(),
  kind: z.enum(CHANNEL_KINDS),
});
export type AlertChannel = z.infer<typeof alertChannelSchema>;

/** One attempt, or a due time that was skipped or missed. */
export const scheduleRunSchema = runOutcomeSchema.extend({
  scheduleRunId: idSchema.describe("The first attempt's id, which its retries share"),
  scheduleId: idSchema,
  scheduleName: z.string(),
  scheduleDeleted: z.boolean(),
  manual: z.boolean().describe('Somebody asked for it, and dueAt is when'),
  attempt: z.int().describe('From 1'),
  endedAt: timeSchema.nullable(),
  retryAt: timeSchema.nullable(),
  missedUntil: timeSchema
    .nullable()
    .describe('Set if the row stands for every due time from dueAt to just before this'),
  sessionId: z.string().nullable(),
  checkRunId: idSchema.nullable().describe('In place of a session, if the target is a suite'),
  blockedBySessionId: z.string().nullable().describe('The session that made it skip'),
  reason: z.string().nullable().describe('Why it failed, was skipped or was missed'),
  webhookOutcome: z.string().nullable().describe('Of the latest call to failureWebhookUrl'),
  durationMs: z.int().nullable(),
  tokens: z.int().nullable(),
  costUsd: z.number().nullable(),
});
export type ScheduleRun = z.infer<typeof scheduleRunSchema>;

export const scheduleRunFilterSchema = z.object({
  scheduleId: idSchema.optional(),
  ...timeRangeFields,
});
export type ScheduleRunFilter = z.infer<typeof scheduleRunFilterSchema>;

export const scheduleRunQuerySchema = listQuerySchema.extend({
  ...scheduleRunFilterSchema.shape,
  scheduleRunId: idSchema.optional(),
  status: anyCaseEnum(SCHEDULE_RUN_STATUSES).optional(),
});
export type ScheduleRunQuery = z.infer<typeof scheduleRunQuerySchema>;

export const scheduleStatsSchema = z.object({
  from: timeSchema.describe('Default: 30 days before to, or before now'),
  completed: z.int(),
  failed: z.int().describe('Runs whose last attempt failed or was stopped'),
  retries: z.int(),
  skipped: z.int(),
  missed: z.int(),
  successRate: z.number().nullable().describe('completed / (completed + failed)'),
  medianDurationMs: z.number().nullable(),
  tokens: z.int(),
  costUsd: z.number().nullable(),
  durations: z
    .array(scheduleRunSchema.pick({ id: true, status: true, dueAt: true, durationMs: true }))
    .describe('The latest 100 attempts that ran and ended, oldest first'),
});
export type ScheduleStats = z.infer<typeof scheduleStatsSchema>;
