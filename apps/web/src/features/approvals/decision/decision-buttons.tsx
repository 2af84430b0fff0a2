import { Button, Kbd } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Verdict } from '../api.ts';

interface DecisionButtonsProps {
  withShortcuts?: boolean;
  onChoose: (verdict: Verdict) => void;
}

export function DecisionButtons({
  withShortcuts = false,
  onChoose,
}: DecisionButtonsProps): ReactNode {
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

  return (
    <>
      <Button
        leftSection={<IconCheck size={15} />}
        onClick={() => onChoose('approve')}
        {...shortcut('A')}
      >
        Approve
      </Button>
      <Button
        variant="default"
        leftSection={<IconX size={15} />}
        onClick={() => onChoose('reject')}
        {...shortcut('R')}
      >
        Reject
      </Button>
    </>
  );
}
