import { Button, Kbd } from '@mantine/core';
import { IconCheck, IconPencil, IconX, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Choice } from './choices.ts';

const BUTTONS: Record<Choice, { label: string; icon: Icon; key: string }> = {
  approve: { label: 'Approve', icon: IconCheck, key: 'A' },
  reject: { label: 'Reject', icon: IconX, key: 'R' },
  edit: { label: 'Edit', icon: IconPencil, key: 'E' },
};

interface DecisionButtonsProps {
  choices: readonly Choice[];
  withShortcuts?: boolean;
  onChoose: (choice: Choice) => void;
}

export function DecisionButtons(props: DecisionButtonsProps): ReactNode {
  const { choices, withShortcuts = false, onChoose } = props;

  function shortcut(key: string): object {
    if (!withShortcuts) return {};
    return {
      size: 'sm',
      'aria-keyshortcuts': key,
      rightSection: (
        <Kbd size="xs" visibleFrom="md" aria-hidden>
          {key}
        </Kbd>
      ),
    };
  }

  return choices.map((choice) => {
    const { label, icon: Shape, key } = BUTTONS[choice];
    return (
      <Button
        key={choice}
        variant={choice === 'approve' ? 'filled' : 'default'}
        leftSection={<Shape size={15} />}
        onClick={() => onChoose(choice)}
        {...shortcut(key)}
      >
        {label}
      </Button>
    );
  });
}
