import { Group, Stack, Text } from '@mantine/core';
import type { Risk } from '@signalbox/contracts';
import { IconAlertOctagon, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';

const RISK_LOOKS: Record<Risk['level'], StatusLook> = {
  INFO: { label: 'Note', tone: 'neutral', icon: IconInfoCircle },
  WARNING: { label: 'Warning', tone: 'waiting', icon: IconAlertTriangle },
  DANGER: { label: 'Danger', tone: 'stopped', icon: IconAlertOctagon },
};

export function RisksSection({ risks }: { risks: readonly Risk[] }): ReactNode {
  return (
    <Section title="Risk indicators" hint={risks.length === 0 && 'Nothing was flagged.'}>
      <Stack gap={6}>
        {risks.map(({ level, text }) => (
          <Group key={text} gap="xs" wrap="nowrap" align="flex-start">
            <Group w={80} flex="none">
              <StatusBadge {...RISK_LOOKS[level]} />
            </Group>
            <Text miw={0} style={{ overflowWrap: 'anywhere' }}>
              {text}
            </Text>
          </Group>
        ))}
      </Stack>
    </Section>
  );
}
