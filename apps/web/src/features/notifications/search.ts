import { DELIVERY_STATUSES, idSchema } from '@signalbox/contracts';
import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const notificationSearchSchema = z.object({
  tab: param(z.enum(['channels', 'deliveries'])),
  /** The channel that is open in the side panel. */
  edit: textParam,
  /** The group that a new channel starts with. */
  groupId: param(idSchema),
  channelId: param(idSchema),
  /** The request whose deliveries are listed. */
  subjectId: textParam,
  status: param(z.enum(DELIVERY_STATUSES)),
  page: pageParam,
});
export type NotificationSearch = z.infer<typeof notificationSearchSchema>;
