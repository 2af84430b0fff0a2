import { z } from 'zod';
import { param } from '../../lib/search-params.ts';

export const serverSearchSchema = z.object({ tab: param(z.enum(['tools', 'settings'])) });
export type ServerSearch = z.infer<typeof serverSearchSchema>;
