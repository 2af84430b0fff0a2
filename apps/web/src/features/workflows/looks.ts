import { END_RUN, FAIL_RUN, type RunStatus, type StepRun } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconBan,
  IconCircleCheck,
  IconCircleDashed,
  IconCircleDot,
  IconCircleX,
  IconFlag,
  IconHandStop,
  IconPlayerPlay,
  IconPlayerSkipForward,
} from '@tabler/icons-react';
import type { StatusLook } from '../../ui/status-badge.tsx';

export { STEP_KINDS } from '../ledger/index.ts';

export const RUN_LOOKS: Record<RunStatus, StatusLook> = {
  RUNNING: { label: 'Running', tone: 'active', icon: IconCircleDot, pulsing: true },
  PAUSED: { label: 'Needs approval', tone: 'waiting', icon: IconHandStop },
  COMPLETED: { label: 'Completed', tone: 'clear', icon: IconCircleCheck },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconAlertTriangle },
  CANCELLED: { label: 'Cancelled', tone: 'stopped', icon: IconBan },
};

export type StepState = StepRun['status'] | 'AHEAD' | 'SKIPPED' | 'NOT_REACHED';

export const STEP_LOOKS: Record<StepState, StatusLook> = {
  ...RUN_LOOKS,
  REJECTED: { label: 'Rejected', tone: 'stopped', icon: IconCircleX },
  AHEAD: { label: 'Not started', tone: 'neutral', icon: IconCircleDashed },
  SKIPPED: { label: 'Skipped', tone: 'neutral', icon: IconPlayerSkipForward },
  NOT_REACHED: { label: 'Not reached', tone: 'neutral', icon: IconCircleDashed },
};

/** For `START`, `END` or `FAIL`. The tone is that of a run which got there. */
export function terminalLook(id: string): StatusLook {
  if (id === END_RUN) return { label: 'End', tone: 'clear', icon: IconFlag };
  if (id === FAIL_RUN) return { label: 'Fail', tone: 'stopped', icon: IconAlertTriangle };
  return { label: 'Start', tone: 'neutral', icon: IconPlayerPlay };
}
