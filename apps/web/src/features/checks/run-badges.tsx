import { Group } from '@mantine/core';
import type { CheckRun } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../lib/format.ts';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { CHANGE_LOOKS } from './looks.ts';

export function PassedCount({ run: { counts } }: { run: CheckRun }): ReactNode {
  return `${formatCount(counts.passed)} of ${formatCount(counts.total)}`;
}

/** Since the run before. */
export function RunChanges({ run }: { run: CheckRun }): ReactNode {
  const { regressed, fixed } = run.counts;
  if (regressed + fixed === 0) {
    return <Absent>{run.previousRunId === null ? 'First run' : 'No change'}</Absent>;
  }

  return (
    <Group gap={4} wrap="nowrap" mih={22}>
      {regressed > 0 && (
        <StatusBadge {...CHANGE_LOOKS.REGRESSED} label={`${formatCount(regressed)} regressed`} />
      )}
      {fixed > 0 && <StatusBadge {...CHANGE_LOOKS.FIXED} label={`${formatCount(fixed)} fixed`} />}
    </Group>
  );
}
