import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function AddRowButton({
  onClick,
  children,
}: {
  onClick: () => void;
  children: string;
}): ReactNode {
  return (
    <Button
      variant="default"
      w="fit-content"
      leftSection={<IconPlus size={14} />}
      onClick={onClick}
    >
      {children}
    </Button>
  );
}
