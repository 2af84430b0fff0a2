import { z } from 'zod';
import { dayParam, pageParam, positiveParam, textParam } from '../../lib/search-params.ts';

export const auditSearchSchema = z.object({
  type: textParam,
  actorId: textParam,
  from: dayParam,
  to: dayParam,
  page: pageParam,
  /** The seq of the open event. */
  event: positiveParam,
});
export type AuditSearch = z.infer<typeof auditSearchSchema>;
