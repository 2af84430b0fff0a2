import { Button } from '@mantine/core';
import type { MemoryStats } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../lib/format.ts';
import { Failure, Notice } from '../../ui/notice.tsx';
import { notify } from '../../ui/notify.ts';
import { mergeDuplicates } from './api.ts';

export function MemoryNotices({ total, duplicates, withheld, limit }: MemoryStats): ReactNode {
  const merging = useMutation({
    mutationFn: mergeDuplicates,
    onSuccess: ({ removed }) => notify(`Merged ${plural(removed, 'duplicate')}`),
  });
  const mergeButton = (
    <Button variant="default" loading={merging.isPending} onClick={() => merging.mutate()}>
      Merge
    </Button>
  );

  return (
    <>
      {total + withheld >= limit && (
        <Notice tone="waiting" banner>
          You have reached the limit of {formatCount(limit)}. Delete some to make room.
        </Notice>
      )}
      {duplicates > 0 && (
        <Notice tone="neutral" banner action={mergeButton}>
          {plural(duplicates, 'duplicate')} can be merged. No distinct fact is lost.
        </Notice>
      )}
      <Failure message={merging.error?.message} />
      {withheld > 0 && (
        <Notice tone="neutral" banner>
          Hidden from you and your agents: {plural(withheld, 'fact')} from sessions with a label
          that you no longer hold.
        </Notice>
      )}
    </>
  );
}
