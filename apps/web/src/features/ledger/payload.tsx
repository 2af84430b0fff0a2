import { Text } from '@mantine/core';
import type { Json } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../ui/code-block.tsx';

export function Payload({ label, value }: { label: string; value: Json }): ReactNode {
  return (
    <div>
      <Text size="xs" c="dimmed" mb={4}>
        {label}
      </Text>
      <JsonBlock label={label.toLowerCase()} value={value} />
    </div>
  );
}
