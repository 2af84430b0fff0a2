import { z } from 'zod';
import { timeSchema } from './fields.ts';

export const instructionVersionSummarySchema = z.object({
  version: z.int(),
  restoredFrom: z.int().nullable().describe('The earlier version that it brought back'),
  characters: z.int(),
  createdAt: timeSchema,
  createdBy: z.string().nullable().describe('Null for a text from before versions were kept'),
});
export type InstructionVersionSummary = z.infer<typeof instructionVersionSummarySchema>;

export const instructionVersionSchema = instructionVersionSummarySchema.extend({
  instructions: z.string(),
});
export type InstructionVersion = z.infer<typeof instructionVersionSchema>;
