import { z } from 'zod';
import { seqSchema } from './sessions.ts';

/** `resources` stands for everything that an administrator configures, and the audit log. */
export const LIVE_TOPICS = [
  'sessions',
  'approvals',
  'notifications',
  'schedules',
  'checks',
  'knowledge',
  'resources',
] as const;
export type LiveTopic = (typeof LIVE_TOPICS)[number];

/** The data of a `change` frame: lists of this topic are out of date. */
export interface LiveChange {
  topic: LiveTopic;
}

/**
 * The data of a `token` frame: a piece of the answer being written. It is not stored; the whole
 * answer follows as a `message.assistant` event.
 */
export interface TokenDelta {
  runId: string;
  /** Changes with each model call. */
  draftId: string;
  kind: 'text' | 'thinking';
  /** Where `text` starts in the draft's text of this kind. A stream never skips or repeats. */
  offset: number;
  text: string;
}

export const streamQuerySchema = z.object({
  after: seqSchema.optional().describe('Start after this seq; Last-Event-ID takes precedence'),
});
export type StreamQuery = z.infer<typeof streamQuerySchema>;

export const liveQuerySchema = streamQuerySchema.extend({
  sessionId: z.string().max(200).optional().describe("Also carry this session's stream"),
});
export type LiveQuery = z.infer<typeof liveQuerySchema>;
