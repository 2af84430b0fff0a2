import { z } from 'zod';

export const fieldErrorSchema = z.object({
  path: z.string().describe('The field, with dots between levels: `http.url`, `tools.0`'),
  message: z.string(),
  line: z.int().optional().describe('Where the fault is in a file'),
});
export type FieldError = z.infer<typeof fieldErrorSchema>;

/** The body of every error answer, sent as `application/problem+json`. */
export const problemSchema = z.object({
  status: z.int(),
  title: z.string(),
  code: z.string().describe('Stable; branch on this, never on the wording'),
  detail: z.string(),
  errors: z.array(fieldErrorSchema).optional(),
});
export type ProblemDetails = z.infer<typeof problemSchema>;
