import { z } from 'zod';
import { LIMITS } from './limits.ts';

export const listQuerySchema = z.object({
  size: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(50),
  page: z.coerce.number().int().min(0).max(1_000_000).optional(),
  cursor: z.string().max(2000).optional(),
});
export type ListQuery = z.infer<typeof listQuerySchema>;

export interface List<Item> {
  content: Item[];
  totalElements: number;
  totalPages: number;
  totalIsLowerBound: boolean;
  nextCursor: string | null;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({
    content: z.array(item),
    totalElements: z.int(),
    totalPages: z.int(),
    totalIsLowerBound: z.boolean(),
    nextCursor: z.string().nullable(),
  });
}
