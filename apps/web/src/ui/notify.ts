import { notifications } from '@mantine/notifications';

/** Confirms that something worked. Failures are shown where they happened. */
export function notify(message: string): void {
  notifications.show({ message, withBorder: true, role: 'status' });
}
