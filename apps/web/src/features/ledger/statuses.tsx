import type { SessionOrigin, SessionStatus } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconBan,
  IconCircleCheck,
  IconCircleDashed,
  IconCircleDot,
  IconCircleX,
  IconClockX,
  IconHandStop,
  IconHelpCircle,
  IconPlayerStop,
  IconShieldCheck,
  IconShieldX,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge, type StatusLook } from '../../ui/status-badge.tsx';
import type { ToolCallState } from './transcript/tool-calls.ts';
import type { StepState } from './transcript/workflow-steps.ts';

export const SESSION_LOOKS: Record<SessionStatus, StatusLook> = {
  RUNNING: { label: 'Running', tone: 'active', icon: IconCircleDot, pulsing: true },
  PENDING_APPROVAL: { label: 'Needs approval', tone: 'waiting', icon: IconHandStop },
  COMPLETED: { label: 'Completed', tone: 'clear', icon: IconCircleCheck },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconAlertTriangle },
  REJECTED: { label: 'Rejected', tone: 'stopped', icon: IconCircleX },
  TERMINATED: { label: 'Terminated', tone: 'stopped', icon: IconPlayerStop },
  TIMEOUT: { label: 'Timed out', tone: 'stopped', icon: IconClockX },
};

export const TOOL_CALL_LOOKS: Record<ToolCallState, StatusLook> = {
  REQUESTED: { label: 'No result', tone: 'neutral', icon: IconCircleDashed },
  APPROVED: { label: 'Approved', tone: 'neutral', icon: IconCircleDashed },
  ALLOWED: { label: 'Allowed', tone: 'neutral', icon: IconShieldCheck },
  WAITING: SESSION_LOOKS.PENDING_APPROVAL,
  RUNNING: SESSION_LOOKS.RUNNING,
  SUCCESS: { label: 'Succeeded', tone: 'clear', icon: IconCircleCheck },
  ERROR: SESSION_LOOKS.FAILED,
  TIMEOUT: SESSION_LOOKS.TIMEOUT,
  REJECTED: SESSION_LOOKS.REJECTED,
  CANCELLED: { label: 'Cancelled', tone: 'neutral', icon: IconBan },
  UNKNOWN: { label: 'Outcome unknown', tone: 'waiting', icon: IconHelpCircle },
  BLOCKED: { label: 'Blocked', tone: 'stopped', icon: IconShieldX },
};

export const STEP_LOOKS: Record<StepState, StatusLook> = {
  RUNNING: SESSION_LOOKS.RUNNING,
  WAITING: SESSION_LOOKS.PENDING_APPROVAL,
  COMPLETED: SESSION_LOOKS.COMPLETED,
  FAILED: SESSION_LOOKS.FAILED,
  REJECTED: SESSION_LOOKS.REJECTED,
  CANCELLED: TOOL_CALL_LOOKS.CANCELLED,
};

export const ORIGIN_NAMES: Record<SessionOrigin, string> = {
  API: 'API',
  WEB: 'Web app',
  SCHEDULE: 'Schedule',
  CHECK: 'Check',
  IMPORT: 'Import',
  GATEWAY: 'Gateway',
  TRACE: 'Trace',
  MCP: 'MCP',
  TEST: 'Tool test',
};

export function SessionStatusBadge({ status }: { status: SessionStatus }): ReactNode {
  return <StatusBadge {...SESSION_LOOKS[status]} />;
}
