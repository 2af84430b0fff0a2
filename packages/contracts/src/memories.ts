import { z } from 'zod';
import { timeSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';

/** The label that one user alone holds. Nobody can be given it, as a given label has no comma. */
export function personalLabel(userId: string): string {
  return `private,${userId}`;
}

export function isPersonalLabel(label: string): boolean {
  return label.startsWith(personalLabel(''));
}

export function sharedLabels(labels: readonly string[]): string[] {
  return labels.filter((label) => !isPersonalLabel(label));
}

export const memoryTextSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(LIMITS.memoryCharacters, `At most ${LIMITS.memoryCharacters} characters`);

export const newMemorySchema = z
  .object({
    content: memoryTextSchema.optional().describe('One fact'),
    text: memoryTextSchema.optional().describe('The same as content'),
    memory: memoryTextSchema.optional().describe('The same as content'),
  })
  .superRefine(({ content, text, memory }, context) => {
    const { size } = new Set([content, text, memory].filter((given) => given !== undefined));
    if (size === 1) return;
    const message = size === 0 ? 'Required' : 'Give only one of content, text and memory';
    context.addIssue({ code: 'custom', path: ['content'], message });
  });
export type NewMemory = z.infer<typeof newMemorySchema>;

export const memoryQuerySchema = listQuerySchema.extend({
  query: z.string().trim().max(LIMITS.queryCharacters).optional().describe('Ranks by meaning'),
});
export type MemoryQuery = z.infer<typeof memoryQuerySchema>;

export const memorySchema = z.object({
  id: z.string(),
  content: z.string(),
  labels: z.array(z.string()).describe('Those of its session. Without them it is hidden'),
  sessionId: z.string().nullable().describe('Null unless an agent stored it, and after a purge'),
  agentName: z.string().nullable(),
  createdAt: timeSchema,
  similarity: z.number().nullable().describe('To the query, if there is one'),
});
export type Memory = z.infer<typeof memorySchema>;

export const memoryStatsSchema = z.object({
  total: z.int().describe('Those that the caller can read'),
  fromAgents: z.int(),
  duplicates: z.int().describe('How many optimising would remove'),
  withheld: z
    .int()
    .describe('Hidden by a label that the caller lacks. They count toward the limit'),
  limit: z.int(),
  oldestAt: timeSchema.nullable(),
  newestAt: timeSchema.nullable(),
});
export type MemoryStats = z.infer<typeof memoryStatsSchema>;

export const removedMemoriesSchema = z.object({ removed: z.int(), remaining: z.int() });
export type RemovedMemories = z.infer<typeof removedMemoriesSchema>;
