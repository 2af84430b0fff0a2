import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Failure } from '../../../../ui/notice.tsx';
import { notify } from '../../../../ui/notify.ts';
import { startRebuild } from '../api.ts';

export function RebuildButton({ id }: { id: string }): ReactNode {
  const rebuild = useMutation({
    mutationFn: startRebuild,
    onSuccess: ({ name }) => notify(`Started to rebuild ${name}`),
  });

  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Button
          variant="default"
          flex="none"
          loading={rebuild.isPending}
          onClick={() => rebuild.mutate(id)}
        >
          Rebuild now
        </Button>
        <Text size="xs" c="dimmed">
          With the same settings, as when a model has changed under its name.
        </Text>
      </Group>
      <Failure message={rebuild.error?.message} />
    </>
  );
}
