import { z } from 'zod';
import { jsonObjectSchema } from './fields.ts';

/** Model calls and tool calls have events of their own. */
export const SPAN_KINDS = ['AGENT', 'CHAIN', 'RETRIEVER', 'CUSTOM'] as const;
export type SpanKind = (typeof SPAN_KINDS)[number];

const spanIdSchema = z.string().min(1).max(200);

/** Where something that an outside agent did stands in its trace, by that agent's own word. */
export const reportedSpanSchema = z.object({
  id: spanIdSchema,
  parentId: spanIdSchema.nullish(),
  startedAt: z.iso.datetime({ offset: true }).nullish(),
  agentName: z.string().max(200).nullish().describe('Of the nearest enclosing agent span'),
  tags: z.array(z.string().max(200)).max(50).nullish(),
  metadata: jsonObjectSchema.nullish(),
});
export type ReportedSpan = z.infer<typeof reportedSpanSchema>;
