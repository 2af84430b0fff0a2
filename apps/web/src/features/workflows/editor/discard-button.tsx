import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { LossDialog } from '../../../ui/leave-guard.tsx';
import type { Editor } from './use-editor.ts';

export function DiscardButton({ editor }: { editor: Editor }): ReactNode {
  const [isAsking, { open, close }] = useDisclosure();

  return (
    <>
      <Button variant="subtle" color="gray" disabled={editor.isSaving} onClick={open}>
        Discard
      </Button>
      {isAsking && (
        <LossDialog verb="Discard" what="workflow" onConfirm={editor.discard} onClose={close} />
      )}
    </>
  );
}
