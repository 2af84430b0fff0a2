import type { Schedule } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { AGENT_PAUSED, PAUSED, TROUBLE_LOOKS } from './looks.ts';
import { useAgentPause } from './target.tsx';

/** What keeps a schedule from doing its work. Nothing while all is well. */
export function ScheduleBadges({ schedule }: { schedule: Schedule }): ReactNode {
  const pause = useAgentPause(schedule);

  return (
    <>
      {!schedule.enabled && <StatusBadge {...PAUSED} />}
      {schedule.trouble && <StatusBadge {...TROUBLE_LOOKS[schedule.trouble]} />}
      {pause && <StatusBadge {...AGENT_PAUSED} />}
    </>
  );
}
