import type { LiveTopic } from '@signalbox/contracts';
import { queryClient } from '../query-client.ts';

const stale = new Set<LiveTopic>();
const refreshing = new Set<LiveTopic>();

/**
 * Reads a topic's queries again, one round at a time. Restarting a request at every change would
 * never let it finish on a busy server, and joining one that began before the change could miss it.
 */
export async function refreshTopic(topic: LiveTopic): Promise<void> {
  stale.add(topic);
  if (refreshing.has(topic)) return;

  refreshing.add(topic);
  const queryKey = [topic];
  while (stale.delete(topic)) {
    if (queryClient.isFetching({ queryKey, type: 'active' }) > 0) stale.add(topic);
    await queryClient.invalidateQueries({ queryKey }, { cancelRefetch: false });
  }
  refreshing.delete(topic);
}
