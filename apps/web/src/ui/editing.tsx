import { Anchor, Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** In place of an id: the form is for something that does not exist yet. */
export const NEW = 'new';

/** The props of a list whose rows are edited in a side panel. */
export interface EditingProps {
  /** An id, `NEW`, or nothing while the panel is closed. */
  editing: string | undefined;
  onEdit: (id: string | undefined) => void;
}

interface ButtonProps {
  onClick: () => void;
  children: string;
}

export function NewButton({ onClick, children }: ButtonProps): ReactNode {
  return (
    <Button leftSection={<IconPlus size={15} aria-hidden />} onClick={onClick}>
      {children}
    </Button>
  );
}

/** A row's name, which opens it. */
export function OpenButton({ onClick, children }: ButtonProps): ReactNode {
  return (
    <Anchor component="button" type="button" fw={500} ta="left" onClick={onClick}>
      {children}
    </Anchor>
  );
}
