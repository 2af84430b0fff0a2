import { z } from 'zod';
import { pageParam, param } from '../../lib/search-params.ts';

export const memorySearchSchema = z.object({
  query: param(z.string().min(1).max(500)),
  page: pageParam,
});
export type MemorySearch = z.infer<typeof memorySearchSchema>;
