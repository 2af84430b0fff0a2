import { Button, Group, Text } from '@mantine/core';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Dialog } from './dialog.tsx';

/** While it is rendered, asks before the page is left. A change of tab or selection is free. */
export function LeaveGuard({ what }: { what: string }): ReactNode {
  const blocker = useBlocker({
    shouldBlockFn: ({ current, next }) => current.pathname !== next.pathname,
    withResolver: true,
  });
  if (blocker.status !== 'blocked') return null;

  return (
    <LossDialog verb="Leave" what={what} onConfirm={blocker.proceed} onClose={blocker.reset} />
  );
}

interface LossDialogProps {
  verb: string;
  /** What is being edited, to follow the word "this". */
  what: string;
  onConfirm: () => void;
  onClose: () => void;
}

export function LossDialog({ verb, what, onConfirm, onClose }: LossDialogProps): ReactNode {
  return (
    <Dialog title={`${verb} without saving?`} onClose={onClose}>
      <Text>Your changes to this {what} will be lost.</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button size="sm" variant="default" data-autofocus onClick={onClose}>
          Keep editing
        </Button>
        <Button size="sm" color="red" onClick={onConfirm}>
          {verb}
        </Button>
      </Group>
    </Dialog>
  );
}
