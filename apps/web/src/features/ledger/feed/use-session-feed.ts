import { useMemo, useSyncExternalStore } from 'react';
import { SessionFeed, type FeedState } from './session-feed.ts';

export interface Feed extends FeedState {
  retry: () => void;
}

/** A tab has one live stream, so only one component of a page may call this. */
export function useSessionFeed(sessionId: string): Feed {
  const feed = useMemo(() => new SessionFeed(sessionId), [sessionId]);
  const state = useSyncExternalStore(feed.subscribe, feed.getState);
  return { ...state, retry: feed.resume };
}
