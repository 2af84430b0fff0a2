import { z } from 'zod';
import { idSchema, timeSchema } from './fields.ts';

/** Today and the days before it, in UTC. */
export const TOOL_STATISTICS_DAYS = 30;

export const toolStatisticsQuerySchema = z.object({ toolId: idSchema.optional() });
export type ToolStatisticsQuery = z.infer<typeof toolStatisticsQuerySchema>;

export const toolStatisticsSchema = z.object({
  toolId: idSchema,
  calls: z.int().describe('Those that were let through, whoever ran them'),
  errors: z.int().describe('Calls that failed, timed out or have an unknown outcome'),
  cached: z.int().describe('Calls that the cache answered'),
  refused: z.int().describe('Blocked, rejected, cancelled or invalid. They are not among `calls`'),
  medianMs: z.number().nullable().describe('An estimate. Null if no call was timed'),
  p95Ms: z.number().nullable(),
  lastCalledAt: timeSchema.nullable(),
});
export type ToolStatistics = z.infer<typeof toolStatisticsSchema>;
