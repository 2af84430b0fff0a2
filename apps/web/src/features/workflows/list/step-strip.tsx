import { Group, Text } from '@mantine/core';
import type { Step } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Absent } from '../../../ui/status-badge.tsx';
import { STEP_KINDS } from '../looks.ts';

const MOST_SHOWN = 8;

/** A workflow's shape at a glance: an icon for each of its first steps. */
export function StepStrip({ steps }: { steps: readonly Step[] }): ReactNode {
  if (steps.length === 0) return <Absent />;

  return (
    <Group gap={6} wrap="nowrap" c="dimmed">
      {steps.slice(0, MOST_SHOWN).map(({ id, type, name }) => {
        const { label, icon: Shape } = STEP_KINDS[type];
        return <Shape key={id} size={16} title={`${label}: ${name}`} />;
      })}
      {steps.length > MOST_SHOWN && <Text size="xs">+{steps.length - MOST_SHOWN}</Text>}
    </Group>
  );
}
