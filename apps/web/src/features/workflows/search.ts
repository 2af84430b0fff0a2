import { RUN_STATUSES } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const workflowSearchSchema = z.object({
  view: param(z.enum(['steps', 'runs'])),
  /** The id of the selected step, or `START`, `END` or `FAIL`. */
  step: textParam,
  status: param(z.enum(RUN_STATUSES)),
  page: pageParam,
});
export type WorkflowSearch = z.infer<typeof workflowSearchSchema>;

export const workflowRunSearchSchema = workflowSearchSchema.pick({ step: true });
export type WorkflowRunSearch = z.infer<typeof workflowRunSearchSchema>;
