import { idSchema, SESSION_ORIGINS, SESSION_STATUSES } from '@signalbox/contracts';
import { z } from 'zod';
import { dayParam, pageParam, param, positiveParam, textParam } from '../../lib/search-params.ts';

export const sessionListSearchSchema = z.object({
  q: param(z.string().min(1).max(500)),
  agentId: textParam,
  userId: param(idSchema),
  status: param(z.enum(SESSION_STATUSES)),
  origin: param(z.enum(SESSION_ORIGINS)),
  from: dayParam,
  to: dayParam,
  minCost: param(z.coerce.number<number>().min(0)),
  tool: textParam,
  held: param(z.enum(['true', 'false'])),
  page: pageParam,
});
export type SessionListSearch = z.infer<typeof sessionListSearchSchema>;

export const sessionSearchSchema = z.object({
  tab: param(z.enum(['conversation', 'timeline', 'trace', 'tools', 'delegated', 'cost'])),
  /** The seq of the selected event. */
  event: positiveParam,
});
export type SessionSearch = z.infer<typeof sessionSearchSchema>;
