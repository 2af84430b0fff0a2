import type { CheckRun } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { useCan } from '../../access/index.ts';

export function StartedBy({ run: { scheduleId, userName } }: { run: CheckRun }): ReactNode {
  const canOpen = useCan('schedules:read');
  if (scheduleId === null) return userName ?? 'An API key';
  if (!canOpen) return 'A schedule';

  return (
    <TextLink to="/schedules/$id" params={{ id: scheduleId }}>
      A schedule
    </TextLink>
  );
}
