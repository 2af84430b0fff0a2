import { useLayoutEffect, type RefObject } from 'react';

/** This close to the end still counts as being there. */
const NEAR_END_PX = 40;

/** Keeps a scrolling element at its end as its content grows, unless the reader has scrolled up. */
export function useFollowEnd(viewport: RefObject<HTMLElement | null>, enabled: boolean): void {
  useLayoutEffect(() => {
    const element = viewport.current;
    const content = element?.firstElementChild;
    if (!enabled || !element || !content) return undefined;

    let isFollowing = true;
    let lastTop = element.scrollTop;

    const noteScroll = (): void => {
      const { scrollTop, scrollHeight, clientHeight } = element;
      // Growth also takes the end away, so only a move upwards means that the reader has left.
      if (scrollHeight - scrollTop - clientHeight <= NEAR_END_PX) isFollowing = true;
      else if (scrollTop < lastTop) isFollowing = false;
      lastTop = scrollTop;
    };
    const growth = new ResizeObserver(() => {
      if (isFollowing) element.scrollTop = element.scrollHeight;
      lastTop = element.scrollTop;
    });

    growth.observe(content);
    growth.observe(element);
    element.addEventListener('scroll', noteScroll, { passive: true });
    return () => {
      growth.disconnect();
      element.removeEventListener('scroll', noteScroll);
    };
  }, [viewport, enabled]);
}
