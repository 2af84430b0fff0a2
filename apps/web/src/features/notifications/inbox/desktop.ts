import { useLocalStorage } from '@mantine/hooks';
import { useMe } from '../../access/index.ts';

export type DesktopPermission = NotificationPermission | 'unsupported';

export interface Announcement {
  id: number;
  title: string;
  text: string;
  open: () => void;
}

export function desktopPermission(): DesktopPermission {
  const isSupported = window.isSecureContext && 'Notification' in window;
  return isSupported ? Notification.permission : 'unsupported';
}

/** The user's choice in this browser, which all its tabs share. */
export function useWantsDesktop(): [boolean, (wanted: boolean) => void] {
  const [wanted, setWanted] = useLocalStorage({
    key: `signalbox-desktop-notifications:${useMe().id}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  return [wanted, setWanted];
}

export function showOnDesktop({ id, title, text, open }: Announcement): void {
  if (desktopPermission() !== 'granted') return;

  try {
    // Every open tab announces it, and the tag makes one notification of them.
    const shown = new Notification(title, { body: text, tag: `signalbox-${id}` });
    shown.addEventListener('click', () => {
      window.focus();
      shown.close();
      open();
    });
  } catch {
    // Phones grant the permission, but let only a service worker use it. The bell still counts.
  }
}
