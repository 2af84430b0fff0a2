import { useDidUpdate } from '@mantine/hooks';
import { refreshTopic } from '../../../lib/live/refresh-topic.ts';
import { useMe } from '../../access/index.ts';
import { forgetSearches } from '../sandbox/api.ts';

/** New labels change what the user may read, although no document has changed. */
export function useFollowClearance(): void {
  useDidUpdate(() => {
    void refreshTopic('knowledge');
    forgetSearches();
  }, [useMe().labels.join(',')]);
}
