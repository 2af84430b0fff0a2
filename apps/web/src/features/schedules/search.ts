import { idSchema, SCHEDULE_RUN_STATUSES } from '@signalbox/contracts';
import { z } from 'zod';
import { dayParam, pageParam, param, textParam } from '../../lib/search-params.ts';

/** A link gives a boolean, and the address bar its text. */
const flagParam = param(z.union([z.boolean(), z.stringbool()]));

export const scheduleListSearchSchema = z.object({
  q: textParam,
  targetId: textParam,
  enabled: flagParam,
  troubled: flagParam,
  page: pageParam,
});
export type ScheduleListSearch = z.infer<typeof scheduleListSearchSchema>;

export const scheduleSearchSchema = z.object({
  status: param(z.enum(SCHEDULE_RUN_STATUSES)),
  /** Shows only the attempts of this run. */
  scheduleRunId: param(idSchema),
  from: dayParam,
  to: dayParam,
  page: pageParam,
});
export type ScheduleSearch = z.infer<typeof scheduleSearchSchema>;

export const scheduleHistorySearchSchema = scheduleSearchSchema.extend({
  scheduleId: param(idSchema),
});
export type HistorySearch = z.infer<typeof scheduleHistorySearchSchema>;
