import { Checkbox, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { EVENT_OPTIONS } from '../../looks.ts';
import type { KindFieldsProps } from './channel-values.ts';

const TOPICS = [
  {
    title: 'Approvals',
    options: EVENT_OPTIONS.filter(({ value }) => value.startsWith('approval.')),
  },
  {
    title: 'Alerts',
    options: EVENT_OPTIONS.filter(({ value }) => !value.startsWith('approval.')),
  },
];

export function EventFields({ fields }: Pick<KindFieldsProps, 'fields'>): ReactNode {
  return (
    <Checkbox.Group
      label="Send on"
      description="A reminder goes out when a quarter of a gate’s time is left. A schedule names its own channels."
      {...fields.getInputProps('events')}
    >
      <SimpleGrid cols={2} mb="xs">
        {TOPICS.map(({ title, options }) => (
          <Stack key={title} component="fieldset" gap="xs" m={0} p={0} bd={0}>
            <Text component="legend" size="xs" c="dimmed" p={0} mb={6}>
              {title}
            </Text>
            {options.map(({ value, label }) => (
              <Checkbox key={value} value={value} label={label} />
            ))}
          </Stack>
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}
