import { z } from 'zod';
import { idSchema, timeRangeFields, timeSchema } from './fields.ts';

export const analyticsQuerySchema = z.object({
  ...timeRangeFields,
  agentId: z.string().max(200).optional(),
});
export type AnalyticsQuery = z.infer<typeof analyticsQuerySchema>;

/** From a request to a person's decision. Timeouts and cancellations are left out. */
const timeToDecide = { medianSeconds: z.number().nullable(), p95Seconds: z.number().nullable() };

const outcomes = {
  pending: z.int(),
  approved: z.int(),
  rejected: z.int(),
  expired: z.int(),
  cancelled: z.int(),
  escalated: z.int().describe('Whatever their outcome'),
  ...timeToDecide,
};

/** Of the requests raised in a period, by default the last seven days. */
export const approvalAnalyticsSchema = z.object({
  from: timeSchema,
  to: timeSchema,
  total: z.object(outcomes),
  depth: z
    .array(z.object({ at: timeSchema, pending: z.int() }))
    .describe('The most requests that waited at once, in each sixtieth of the period'),
  gates: z.array(z.object({ gate: z.string().describe("Its name, else its tool's"), ...outcomes })),
  reviewers: z.array(
    z.object({
      id: idSchema,
      name: z.string(),
      approved: z.int(),
      rejected: z.int(),
      ...timeToDecide,
    }),
  ),
});
export type ApprovalAnalytics = z.infer<typeof approvalAnalyticsSchema>;
