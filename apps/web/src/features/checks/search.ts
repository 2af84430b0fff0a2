import { idSchema } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const suiteSearchSchema = z.object({
  tab: param(z.enum(['results', 'scenarios', 'history'])),
  /** Default: the latest. */
  run: param(idSchema),
  cell: param(idSchema),
  only: param(z.enum(['failing', 'changed'])),
  /** The name of the scenario that is being edited. */
  scenario: textParam,
  page: pageParam,
});
export type SuiteSearch = z.infer<typeof suiteSearchSchema>;
