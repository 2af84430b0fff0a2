import { Group, Stack, Text, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';

interface SectionProps {
  title: string;
  hint?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ title, hint, action, children }: SectionProps): ReactNode {
  const titleId = useId();

  return (
    <Stack component="section" aria-labelledby={titleId} gap="xs">
      <Group justify="space-between" wrap="nowrap">
        <div>
          <Title order={2} size="h3" id={titleId}>
            {title}
          </Title>
          {hint && <Text c="dimmed">{hint}</Text>}
        </div>
        {action}
      </Group>
      {children}
    </Stack>
  );
}
