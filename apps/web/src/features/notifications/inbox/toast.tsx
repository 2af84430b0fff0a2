import { Anchor, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { Announcement } from './desktop.ts';
import { linkTo } from './link-to.ts';

/** One id for all, so that a burst of requests does not queue up minutes of toasts. */
const TOAST_ID = 'announcement';

export function showToast({ title, text, open }: Announcement, path: string): void {
  function follow(): void {
    notifications.hide(TOAST_ID);
    open();
  }

  const toast = {
    id: TOAST_ID,
    role: 'status',
    autoClose: 8000,
    withBorder: true,
    color: 'var(--lamp)',
    title: <Anchor {...linkTo(path, follow)}>{title}</Anchor>,
    message: (
      <Text size="xs" c="dimmed" lineClamp={2}>
        {text}
      </Text>
    ),
  };
  // Each does nothing where the other applies.
  notifications.show(toast);
  notifications.update(toast);
}
