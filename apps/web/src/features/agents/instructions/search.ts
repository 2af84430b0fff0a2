import { z } from 'zod';
import { positiveParam } from '../../../lib/search-params.ts';

export const historySearchSchema = z.object({ version: positiveParam, against: positiveParam });
export type HistorySearch = z.infer<typeof historySearchSchema>;
