import type { Schedule } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useAgentPause } from '../target.tsx';

interface ScheduleNoticesProps {
  schedule: Schedule;
  /** Why the user's latest action did not happen. */
  failure: string | null;
}

/** What needs a person, with the way to it. */
export function ScheduleNotices({ schedule, failure }: ScheduleNoticesProps): ReactNode {
  const { id, trouble, targetName } = schedule;
  const pause = useAgentPause(schedule);

  return (
    <>
      {failure && (
        <Notice tone="stopped" banner announce="alert">
          {failure}
        </Notice>
      )}
      {trouble === 'FAILING' && (
        <Notice
          tone="stopped"
          banner
          action={
            <TextLink to="/schedule-runs" search={{ scheduleId: id, status: 'FAILED_FINAL' }}>
              Show failures
            </TextLink>
          }
        >
          <b>Failing.</b> A run failed with no retry left, and none has completed since.
        </Notice>
      )}
      {trouble === 'BLOCKED' && (
        <Notice
          tone="waiting"
          banner
          action={
            <TextLink to="/schedule-runs" search={{ scheduleId: id, status: 'RUNNING' }}>
              Show the run
            </TextLink>
          }
        >
          <b>Blocked.</b> A run waits for approval, and every due time is skipped until that is
          decided.
        </Notice>
      )}
      {pause && (
        <Notice
          tone="waiting"
          banner
          action={
            <TextLink to="/agents/$id" params={{ id: schedule.targetId }}>
              Open the agent
            </TextLink>
          }
        >
          <b>Agent paused.</b> {pause.by} paused {targetName} <TimeAgo time={pause.since} />
          {pause.reason && ` (${pause.reason})`}. Every due time is skipped until it is resumed.
        </Notice>
      )}
    </>
  );
}
