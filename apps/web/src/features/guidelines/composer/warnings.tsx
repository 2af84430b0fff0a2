import { Button, Group } from '@mantine/core';
import type { Composition } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { withChosen } from './address.ts';
import type { Composing } from './composing.ts';

export function Warnings({ all, choices, composition, onChoose }: Composing): ReactNode {
  function drop(dropped: string): void {
    const guidelines = all.filter(({ id }) => id === dropped);
    onChoose(withChosen(choices, guidelines, false));
  }

  return (
    <>
      {composition.conflicts.map((conflict) => (
        <Notice key={conflict.first.id + conflict.second.id} tone="stopped" announce="alert">
          {describeConflict(conflict)}
          <Group gap="xs" mt={6}>
            {[conflict.first, conflict.second].map(({ id, name }) => (
              <Button key={id} variant="default" size="compact-xs" onClick={() => drop(id)}>
                Drop “{name}”
              </Button>
            ))}
          </Group>
        </Notice>
      ))}
      {composition.undeclared.map(({ guideline, placeholder }) => (
        <Notice key={guideline.id + placeholder} tone="waiting">
          “{guideline.name}” has no variable for <code>{`{${placeholder}}`}</code>, so that stays as
          text.
        </Notice>
      ))}
    </>
  );
}

export function describeConflict({ first, second }: Composition['conflicts'][number]): string {
  return `“${first.name}” conflicts with “${second.name}”.`;
}
