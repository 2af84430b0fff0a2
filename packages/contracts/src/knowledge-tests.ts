import { z } from 'zod';
import { anyCaseEnum, idSchema, timeSchema } from './fields.ts';
import { queryTextSchema, SEARCH_MODES } from './knowledge-search.ts';
import { LIMITS } from './limits.ts';

const rightAnswerSchema = z.strictObject({
  documentId: idSchema,
  passage: z
    .string()
    .trim()
    .min(1, 'Must not be empty')
    .max(100_000)
    .optional()
    .describe('A hit must share most of its words. Default: any passage of the document is a hit'),
});
export type RightAnswer = z.infer<typeof rightAnswerSchema>;

export const createQuestionSchema = z.strictObject({
  query: queryTextSchema,
  answers: z.array(rightAnswerSchema).min(1, 'Name at least one right answer').max(20),
});
export type CreateQuestion = z.infer<typeof createQuestionSchema>;

export const questionSchema = z.object({
  id: idSchema,
  collectionId: idSchema,
  query: z.string(),
  answers: z.array(rightAnswerSchema.extend({ documentName: z.string() })),
  createdAt: timeSchema,
});
export type Question = z.infer<typeof questionSchema>;

export const evaluateSchema = z.strictObject({
  mode: anyCaseEnum(SEARCH_MODES).optional().describe('Default: HYBRID'),
  topK: z.int().min(1).max(LIMITS.searchResults).optional().describe("Default: the collection's"),
});
export type Evaluate = z.infer<typeof evaluateSchema>;

const scoresSchema = z.object({
  hitRate: z.number().describe('The share of questions with a right answer in the first topK'),
  mrr: z.number(),
  ndcg: z.number(),
});
export type Scores = z.infer<typeof scoresSchema>;

const summarySchema = scoresSchema.extend({
  id: idSchema,
  mode: z.enum(SEARCH_MODES),
  topK: z.int(),
  questionCount: z.int(),
  createdAt: timeSchema,
});

export const evaluationSchema = summarySchema.extend({
  questions: z.array(
    z.object({
      id: idSchema,
      rank: z.int().nullable().describe('Of the first right answer, from 1. Null for a miss'),
      previousRank: z.int().nullable(),
      isNew: z.boolean().describe('The previous run did not have this question'),
    }),
  ),
  previous: summarySchema.nullable().describe("The caller's run before this one"),
});
export type Evaluation = z.infer<typeof evaluationSchema>;
