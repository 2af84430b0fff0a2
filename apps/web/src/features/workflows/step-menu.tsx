import { Menu, Text } from '@mantine/core';
import { STEP_TYPES, type StepType } from '@signalbox/contracts';
import type { ReactElement, ReactNode } from 'react';
import { STEP_KINDS } from './looks.ts';

interface StepMenuProps {
  onChoose: (type: StepType) => void;
  /** The button that opens it. */
  children: ReactElement;
}

/** The kinds of step that can be added. */
export function StepMenu({ onChoose, children }: StepMenuProps): ReactNode {
  return (
    <Menu shadow="md" width={250} withInitialFocusPlaceholder={false}>
      <Menu.Target>{children}</Menu.Target>
      <Menu.Dropdown>
        {STEP_TYPES.map((type) => {
          const { label, purpose, icon: Shape } = STEP_KINDS[type];
          return (
            <Menu.Item
              key={type}
              leftSection={<Shape size={17} aria-hidden />}
              onClick={() => onChoose(type)}
            >
              <Text fw={500}>{label}</Text>
              <Text size="xs" c="dimmed">
                {purpose}
              </Text>
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}
