import { APPROVAL_STATUSES, idSchema, PRIORITIES } from '@signalbox/contracts';
import { z } from 'zod';
import { dayParam, pageParam, param, textParam } from '../../lib/search-params.ts';

export const decidedStatusSchema = z.enum(APPROVAL_STATUSES).exclude(['PENDING']);

export const approvalSearchSchema = z.object({
  view: param(z.enum(['pending', 'decided'])),
  /** The open request. */
  id: param(idSchema),
  agentId: textParam,
  priority: param(z.enum(PRIORITIES)),
  status: param(decidedStatusSchema),
  from: dayParam,
  to: dayParam,
  page: pageParam,
});
export type ApprovalSearch = z.infer<typeof approvalSearchSchema>;
