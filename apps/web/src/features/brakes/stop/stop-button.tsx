import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconAlertOctagon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StopDialog } from './stop-dialog.tsx';
import { useCanPullStop } from './use-stop.ts';

export function StopButton(): ReactNode {
  const canPull = useCanPullStop();
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      {canPull && (
        <Button
          variant="default"
          c="var(--stopped)"
          leftSection={<IconAlertOctagon size={15} aria-hidden />}
          onClick={open}
        >
          Emergency stop
        </Button>
      )}
      {isOpen && <StopDialog onClose={close} />}
    </>
  );
}
