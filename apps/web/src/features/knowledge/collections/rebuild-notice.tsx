import { Button, Group, Progress, Stack } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { useCan } from '../../access/index.ts';
import { cancelRebuild, startRebuild } from './api.ts';

interface RebuildNoticeProps {
  id: string;
  rebuild: NonNullable<Collection['rebuild']>;
}

export function RebuildNotice({ id, rebuild }: RebuildNoticeProps): ReactNode {
  const { embeddingModel, chunkSize, done, total, error } = rebuild;
  const canModify = useCan('knowledge:modify');
  const action = useMutation({ mutationFn: (act: typeof startRebuild) => act(id) });
  const aim = `${embeddingModel} and a chunk size of ${formatCount(chunkSize)}`;

  const button = (label: string, act: typeof startRebuild): ReactNode => (
    <Button
      variant="default"
      loading={action.isPending && action.variables === act}
      onClick={() => action.mutate(act)}
    >
      {label}
    </Button>
  );

  return (
    <Stack gap="xs" mt="xs">
      <Notice tone={error ? 'stopped' : 'active'}>
        <Group gap="xs" justify="space-between">
          <Stack gap={6} flex="1 1 16rem">
            <span role={error ? 'alert' : undefined}>
              {error
                ? `The rebuild with ${aim} failed. ${error}`
                : `Rebuilding with ${aim}: ${formatCount(done)} of ${plural(total, 'document')}.`}{' '}
              Searches still use the earlier settings.
            </span>
            {!error && (
              <Progress size="xs" aria-label="Rebuild" value={total && (100 * done) / total} />
            )}
          </Stack>
          {canModify && (
            <Group gap="xs">
              {error && button('Retry rebuild', startRebuild)}
              {button('Cancel rebuild', cancelRebuild)}
            </Group>
          )}
        </Group>
      </Notice>
      <Failure message={action.error?.message} />
    </Stack>
  );
}
