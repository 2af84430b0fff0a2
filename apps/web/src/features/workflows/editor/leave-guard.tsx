import { Button, Group, Text } from '@mantine/core';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Dialog } from '../../../ui/dialog.tsx';

/** While it is rendered, asks before the page is left. A change of tab or selection is free. */
export function LeaveGuard(): ReactNode {
  const blocker = useBlocker({
    shouldBlockFn: ({ current, next }) => current.pathname !== next.pathname,
    withResolver: true,
  });
  if (blocker.status !== 'blocked') return null;

  return (
    <Dialog title="Leave without saving?" onClose={blocker.reset}>
      <Text>Your changes to this workflow will be lost.</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button size="sm" variant="default" data-autofocus onClick={blocker.reset}>
          Keep editing
        </Button>
        <Button size="sm" color="red" onClick={blocker.proceed}>
          Leave
        </Button>
      </Group>
    </Dialog>
  );
}
