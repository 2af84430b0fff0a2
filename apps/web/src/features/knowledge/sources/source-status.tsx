import { Button } from '@mantine/core';
import type { SyncedSource, SyncResult } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconCircleCheck,
  IconCircleDashed,
  IconCircleX,
  IconRefresh,
} from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Failure } from '../../../ui/notice.tsx';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { syncSource } from './api.ts';

const LOOKS: Record<SyncResult['status'] | 'SYNCING' | 'NEW', StatusLook> = {
  NEW: { label: 'Not synced', tone: 'neutral', icon: IconCircleDashed },
  SYNCING: { label: 'Syncing', tone: 'active', icon: IconRefresh, pulsing: true },
  SUCCEEDED: { label: 'Synced', tone: 'clear', icon: IconCircleCheck },
  PARTIAL: { label: 'Partly synced', tone: 'waiting', icon: IconAlertTriangle },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconCircleX },
};

export function SourceStatus({ source }: { source: SyncedSource }): ReactNode {
  return (
    <StatusBadge {...LOOKS[source.syncing ? 'SYNCING' : (source.lastSync?.status ?? 'NEW')]} />
  );
}

export function SyncButton({
  source,
  inRow,
}: {
  source: SyncedSource;
  inRow?: boolean;
}): ReactNode {
  const sync = useMutation({ mutationFn: syncSource });
  if (!useCan('knowledge:ingest')) return null;

  return (
    <>
      <Button
        variant={inRow ? 'subtle' : 'filled'}
        color={inRow ? 'gray' : undefined}
        aria-label={`Sync now: ${source.name}`}
        loading={sync.isPending}
        onClick={() => sync.mutate(source.id)}
      >
        Sync now
      </Button>
      <Failure message={sync.error?.message} />
    </>
  );
}
