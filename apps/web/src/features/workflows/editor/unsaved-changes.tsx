import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Dialog } from '../../../ui/dialog.tsx';
import type { Editor } from './use-editor.ts';

/** While it is rendered, asks before the page is left. A change of tab or selection is free. */
export function LeaveGuard(): ReactNode {
  const blocker = useBlocker({
    shouldBlockFn: ({ current, next }) => current.pathname !== next.pathname,
    withResolver: true,
  });
  if (blocker.status !== 'blocked') return null;

  return <LossDialog verb="Leave" onConfirm={blocker.proceed} onClose={blocker.reset} />;
}

export function DiscardButton({ editor }: { editor: Editor }): ReactNode {
  const [isAsking, { open, close }] = useDisclosure();

  return (
    <>
      <Button variant="subtle" color="gray" disabled={editor.isSaving} onClick={open}>
        Discard
      </Button>
      {isAsking && <LossDialog verb="Discard" onConfirm={editor.discard} onClose={close} />}
    </>
  );
}

interface LossDialogProps {
  verb: string;
  onConfirm: () => void;
  onClose: () => void;
}

function LossDialog({ verb, onConfirm, onClose }: LossDialogProps): ReactNode {
  return (
    <Dialog title={`${verb} without saving?`} onClose={onClose}>
      <Text>Your changes to this workflow will be lost.</Text>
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
