import {
  END_RUN,
  FAIL_RUN,
  type RunStatus,
  type StepRun,
  type StepType,
} from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconArrowsSplit,
  IconBan,
  IconCircleCheck,
  IconCircleDashed,
  IconCircleDot,
  IconCircleX,
  IconFlag,
  IconHandStop,
  IconPlayerPlay,
  IconPlayerSkipForward,
  IconRobot,
  IconTool,
  IconTransform,
  type Icon,
} from '@tabler/icons-react';
import type { StatusLook } from '../../ui/status-badge.tsx';

export const STEP_KINDS: Record<StepType, { label: string; purpose: string; icon: Icon }> = {
  AGENT: { label: 'Agent', purpose: 'Give an agent a prompt', icon: IconRobot },
  TOOL: { label: 'Tool', purpose: 'Call a tool, without a model', icon: IconTool },
  APPROVAL: { label: 'Approval', purpose: 'Wait for a person to decide', icon: IconHandStop },
  CONDITION: { label: 'Condition', purpose: 'Go one way or another', icon: IconArrowsSplit },
  TRANSFORM: { label: 'Transform', purpose: 'Reshape earlier outputs', icon: IconTransform },
};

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
