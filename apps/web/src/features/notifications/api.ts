import type {
  ChannelTest,
  Delivery,
  InAppNotification,
  List,
  NotificationChannel,
} from '@signalbox/contracts';
import { path, request } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, resourcesQuery, type Query } from '../../lib/queries.ts';
import type { NotificationSearch } from './search.ts';

type Inbox = List<InAppNotification>;

export const channelsQuery: Query<NotificationChannel[]> = resourcesQuery('/channels');

export function deliveriesQuery(search: NotificationSearch): Query<List<Delivery>> {
  const { channelId, subjectId, status, page } = search;
  return pageQuery('notifications', '/deliveries', { channelId, subjectId, status, page });
}

/** The count is in `totalElements`, and the newest are what may have to be announced. */
export const unreadQuery: Query<Inbox> = {
  ...liveQuery<Inbox>('notifications', '/notifications', { unread: 'true', size: 20 }),
  // A hidden tab has no stream, and desktop notifications are for just that time.
  refetchInterval: 30_000,
  refetchIntervalInBackground: true,
};

export const inboxQuery: Query<Inbox> = {
  ...liveQuery<Inbox>('notifications', '/notifications', { size: 50 }),
  // A list kept from the last visit would show as unread what has been read since.
  gcTime: 0,
};

export async function markRead(through: number): Promise<void> {
  await change('notifications', 'POST', '/notifications/read', { through });
}

export function testChannel(id: string): Promise<ChannelTest> {
  return request('POST', path`/channels/${id}/test`);
}

export function testInApp(groupId: string | null): Promise<ChannelTest> {
  return request('POST', '/notifications/test', { body: { groupId } });
}
