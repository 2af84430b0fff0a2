import { z } from 'zod';
import { anyCaseEnum, idSchema, noteSchema } from './fields.ts';
import { sourceSchema } from './knowledge-search.ts';
import { LIMITS } from './limits.ts';
import { sessionIdSchema } from './sessions.ts';

export const RUN_STATUSES = ['RUNNING', 'PAUSED', 'COMPLETED', 'FAILED', 'CANCELLED'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export const startRunSchema = z
  .object({
    message: z.string().max(LIMITS.messageCharacters).regex(/\S/, 'Must not be empty'),
    sessionId: sessionIdSchema.nullish(),
    session_id: sessionIdSchema.nullish().describe('The same as sessionId'),
  })
  .refine((run) => !run.sessionId || !run.session_id || run.sessionId === run.session_id, {
    path: ['session_id'],
    error: 'Differs from sessionId; give only one of them',
  });
export type StartRun = z.infer<typeof startRunSchema>;

export const continueRunSchema = z.object({
  action: anyCaseEnum(['APPROVE', 'REJECT']),
  reason: noteSchema.optional(),
  approvalId: idSchema.optional(),
});
export type ContinueRun = z.infer<typeof continueRunSchema>;

export const queuedRunSchema = z.object({ runId: idSchema, sessionId: z.string() });
export type QueuedRun = z.infer<typeof queuedRunSchema>;

export const runSchema = queuedRunSchema.extend({
  status: z.enum(RUN_STATUSES),
  content: z.string().describe("The text of the model's latest turn in this run"),
  approvalIds: z.array(idSchema).describe('The approvals that are still pending'),
  error: z.string().nullable(),
  sources: z.array(sourceSchema).describe('What the run retrieved, and what its answer cites'),
});
export type Run = z.infer<typeof runSchema>;
