import { Button, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import type { Feed } from './use-session-feed.ts';

/** A thin bar while a session's pages are read. The first ones can already be used. */
export function FeedProgress({ feed, total }: { feed: Feed; total: number }): ReactNode {
  if (feed.error) {
    return (
      <Notice
        banner
        tone="stopped"
        announce="alert"
        action={
          <Button variant="default" onClick={feed.retry}>
            Try again
          </Button>
        }
      >
        Some events could not be loaded. {feed.error.message}
      </Notice>
    );
  }
  if (feed.isCaughtUp) return null;

  const percent = Math.min(100, Math.round((100 * feed.events.length) / Math.max(1, total)));
  return (
    <Progress aria-label="Loading events" value={percent} size={2} mb={-2} radius={0} flex="none" />
  );
}
