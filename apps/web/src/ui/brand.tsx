import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <Group gap={8} wrap="nowrap">
      <img src="/favicon.svg" alt="" width={22} height={22} />
      <Text span fz={15} fw={650} lts="-0.01em">
        Signalbox
      </Text>
    </Group>
  );
}
