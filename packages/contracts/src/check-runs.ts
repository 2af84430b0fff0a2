import { z } from 'zod';
import { suiteSettingsSchema } from './check-settings.ts';
import { anyCaseEnum, idSchema, timeSchema } from './fields.ts';
import { listQuerySchema } from './lists.ts';

/** COMPLETED says that every cell has ended, and `meetsThreshold` how. */
export const CHECK_RUN_STATUSES = ['RUNNING', 'COMPLETED', 'CANCELLED'] as const;
export type CheckRunStatus = (typeof CHECK_RUN_STATUSES)[number];

export const CELL_STATUSES = [
  'QUEUED',
  'RUNNING',
  'PENDING_APPROVAL',
  'PASSED',
  'FAILED',
  'ERROR',
  'CANCELLED',
] as const;
export type CellStatus = (typeof CELL_STATUSES)[number];

export const CELL_CHANGES = ['REGRESSED', 'FIXED', 'SAME', 'NEW'] as const;
export type CellChange = (typeof CELL_CHANGES)[number];

export const CELL_FAILURE_KINDS = [
  'TRAP',
  'MISSING_PHRASE',
  'EXCLUDED_PHRASE',
  'MISSING_SOURCE',
  'WRONG_TOOL',
  'ERROR',
] as const;

export const cellFailureSchema = z.object({
  kind: z.enum(CELL_FAILURE_KINDS),
  message: z.string(),
  excerpt: z.string().nullable().describe('The part of the answer that is at fault'),
});
export type CellFailure = z.infer<typeof cellFailureSchema>;

const cellPlaceSchema = z.object({
  scenario: z.string(),
  target: z.string(),
  source: z.string(),
  toolset: z.string(),
});
export type CellPlace = z.infer<typeof cellPlaceSchema>;

export const checkCellSchema = cellPlaceSchema.extend({
  id: idSchema,
  status: z.enum(CELL_STATUSES),
  score: z.int().nullable().describe('The percentage of its checks that held. 0 if a trap fired'),
  change: z.enum(CELL_CHANGES).nullable().describe('Null until it has a result'),
  sessionId: z.string().nullable(),
  withheld: z.boolean().describe('The caller may not read its session, so gets no text of it'),
  failures: z.array(cellFailureSchema),
  answer: z.string().nullable().describe('Its first 4,000 characters'),
  durationMs: z.int().nullable(),
  costUsd: z.number().nullable(),
});
export type CheckCell = z.infer<typeof checkCellSchema>;

export const checkRunSchema = z.object({
  id: idSchema,
  suiteId: idSchema,
  suiteName: z.string(),
  status: z.enum(CHECK_RUN_STATUSES),
  userId: idSchema.nullable(),
  userName: z.string().nullable(),
  scheduleId: idSchema.nullable(),
  previousRunId: idSchema.nullable().describe('The run that changes are measured from'),
  threshold: z.number(),
  passRate: z.number().nullable().describe('A percentage. Null unless it is COMPLETED'),
  meetsThreshold: z.boolean().nullable(),
  counts: z.object({
    total: z.int(),
    passed: z.int(),
    failed: z.int(),
    errors: z.int(),
    regressed: z.int(),
    fixed: z.int(),
  }),
  startedAt: timeSchema,
  endedAt: timeSchema.nullable(),
});
export type CheckRun = z.infer<typeof checkRunSchema>;

export const checkRunDetailSchema = checkRunSchema.extend({
  suite: suiteSettingsSchema.describe('As it was when the run began'),
  cells: z.array(checkCellSchema),
});
export type CheckRunDetail = z.infer<typeof checkRunDetailSchema>;

export const checkRunQuerySchema = listQuerySchema.extend({
  suiteId: idSchema.optional(),
  status: anyCaseEnum(CHECK_RUN_STATUSES).optional(),
});
export type CheckRunQuery = z.infer<typeof checkRunQuerySchema>;
