import type { InAppNotification } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { useEffect, useEffectEvent, useRef } from 'react';
import { showInvisible } from '../../../lib/format.ts';
import { useCan } from '../../access/index.ts';
import { unreadQuery } from '../api.ts';
import { showOnDesktop, useWantsDesktop, type Announcement } from './desktop.ts';
import { showToast } from './toast.tsx';

/** Announces what arrives while the app is open: with a toast, and on the desktop if wanted. */
export function useAnnouncements(): void {
  const router = useRouter();
  const [wantsDesktop] = useWantsDesktop();
  const { data: unread } = useQuery({ ...unreadQuery, enabled: useCan('notifications:read') });
  const newestKnown = useRef<number>(undefined);

  const announce = useEffectEvent((newest: InAppNotification, hasOthers: boolean) => {
    const announcement: Announcement = {
      id: newest.id,
      title: showInvisible(newest.title),
      text: hasOthers ? 'More are waiting in your inbox.' : showInvisible(newest.text),
      open: () => void router.navigate({ href: newest.path }),
    };
    const isVisible = document.visibilityState === 'visible';
    // The queue shows its own arrivals, and a toast would cover it.
    const isShownInQueue =
      newest.event.startsWith('approval.') && router.state.location.pathname === '/approvals';
    // The stop has a banner on every page.
    const isShownInBanner = newest.event === 'emergency.stopped';

    if (isVisible && !isShownInQueue && !isShownInBanner) showToast(announcement, newest.path);
    if (wantsDesktop && !(isVisible && document.hasFocus())) showOnDesktop(announcement);
  });

  useEffect(() => {
    if (!unread) return;
    const known = newestKnown.current;
    newestKnown.current = Math.max(known ?? 0, unread.content[0]?.id ?? 0);
    // What waited before the app was opened is left to the bell.
    if (known === undefined) return;

    const [newest, ...others] = unread.content.filter(
      ({ id, event }) => id > known && event !== 'approval.decided',
    );
    if (newest) announce(newest, others.length > 0);
  }, [unread]);
}
