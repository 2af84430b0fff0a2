import { z } from 'zod';
import { anyCaseEnum, timeSchema } from './fields.ts';
import { sessionViewSchema } from './sessions.ts';

export const liveSessionsSchema = z.object({
  running: z.int(),
  waiting: z.int().describe('For approval'),
  costliest: z
    .array(sessionViewSchema)
    .describe('Up to five running ones, by cost and then by tokens'),
  longest: z
    .array(
      sessionViewSchema.extend({ runningSince: timeSchema.describe('When its latest run began') }),
    )
    .describe('Up to five running ones, oldest first'),
});
export type LiveSessions = z.infer<typeof liveSessionsSchema>;

export const USAGE_DIMENSIONS = ['AGENT', 'GROUP', 'MODEL', 'ORIGIN'] as const;
export type UsageDimension = (typeof USAGE_DIMENSIONS)[number];

export const usageQuerySchema = z.object({
  by: anyCaseEnum(USAGE_DIMENSIONS).default('AGENT'),
  days: z.coerce
    .number()
    .int()
    .min(1)
    .max(90)
    .default(7)
    .describe("The latest days in the organisation's zone, today included. One day is by the hour"),
});
export type UsageQuery = z.infer<typeof usageQuerySchema>;

const figuresSchema = z.object({
  runs: z.int().describe("By their start. A workflow's run counts once, for the workflow"),
  failures: z.int().describe('Runs that failed or timed out'),
  stopped: z.int().describe('Runs that were terminated or rejected'),
  tokens: z.int(),
  costUsd: z.number().describe('Of the priced calls'),
  unpricedCalls: z.int(),
});
export type UsageFigures = z.infer<typeof figuresSchema>;

export const usageReportSchema = z.object({
  timezone: z.string(),
  buckets: z.array(timeSchema).describe('When each begins'),
  total: figuresSchema,
  series: z
    .array(
      z.object({
        key: z.string().nullable().describe('Empty for no group or no model; null for all others'),
        name: z.string(),
        total: figuresSchema,
        points: z.array(figuresSchema).describe('One for each bucket'),
      }),
    )
    .describe('The seven with most of the runs, failures and cost, then the others as one'),
});
export type UsageReport = z.infer<typeof usageReportSchema>;
