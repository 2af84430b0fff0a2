import type { RunOutcome, ScheduleRunStatus, ScheduleTrouble } from '@signalbox/contracts';
import {
  IconAlertOctagon,
  IconAlertTriangle,
  IconCircleCheck,
  IconCircleDot,
  IconClockPlay,
  IconClockX,
  IconHandStop,
  IconHourglass,
  IconPlayerPause,
  IconPlayerSkipForward,
  IconRefresh,
  IconTrash,
} from '@tabler/icons-react';
import type { StatusLook } from '../../ui/status-badge.tsx';

export const RUN_LOOKS: Record<ScheduleRunStatus, StatusLook> = {
  RUNNING: { label: 'Running', tone: 'active', icon: IconCircleDot, pulsing: true },
  COMPLETED: { label: 'Completed', tone: 'clear', icon: IconCircleCheck },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconAlertTriangle },
  RETRYING: { label: 'Retrying', tone: 'waiting', icon: IconRefresh },
  FAILED_FINAL: { label: 'Failed for good', tone: 'stopped', icon: IconAlertOctagon },
  SKIPPED: { label: 'Skipped', tone: 'neutral', icon: IconPlayerSkipForward },
  MISSED: { label: 'Missed', tone: 'neutral', icon: IconClockX },
};

export const TROUBLE_LOOKS: Record<ScheduleTrouble, StatusLook> = {
  FAILING: { label: 'Failing', tone: 'stopped', icon: IconAlertTriangle },
  BLOCKED: { label: 'Blocked', tone: 'waiting', icon: IconHandStop },
};

export const ACTIVE: StatusLook = { label: 'Active', tone: 'neutral', icon: IconClockPlay };
export const PAUSED: StatusLook = { label: 'Paused', tone: 'neutral', icon: IconPlayerPause };
export const AGENT_PAUSED: StatusLook = { ...PAUSED, label: 'Agent paused', tone: 'waiting' };
export const DELETED: StatusLook = { label: 'Deleted', tone: 'neutral', icon: IconTrash };

const QUEUED: StatusLook = { label: 'Queued', tone: 'neutral', icon: IconHourglass };
const HELD: StatusLook = { label: 'Needs approval', tone: 'waiting', icon: IconHandStop };

/** RUNNING also covers two kinds of waiting, which a reader needs to tell from work. */
export function lookOfRun({ status, firedAt, sessionStatus }: RunOutcome): StatusLook {
  if (status !== 'RUNNING') return RUN_LOOKS[status];
  if (firedAt === null) return QUEUED;
  return sessionStatus === 'PENDING_APPROVAL' ? HELD : RUN_LOOKS.RUNNING;
}
