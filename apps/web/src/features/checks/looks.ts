import type { CellChange, CellFailure, CellStatus, CheckRun } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconBan,
  IconCircleCheck,
  IconCircleDot,
  IconCircleX,
  IconHandStop,
  IconHourglass,
  IconPlus,
  IconTrendingDown,
  IconTrendingUp,
} from '@tabler/icons-react';
import type { StatusLook } from '../../ui/status-badge.tsx';

export const CELL_LOOKS: Record<CellStatus, StatusLook> = {
  QUEUED: { label: 'Queued', tone: 'neutral', icon: IconHourglass },
  RUNNING: { label: 'Running', tone: 'active', icon: IconCircleDot, pulsing: true },
  PENDING_APPROVAL: { label: 'Needs approval', tone: 'waiting', icon: IconHandStop },
  PASSED: { label: 'Passed', tone: 'clear', icon: IconCircleCheck },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconCircleX },
  ERROR: { label: 'Error', tone: 'stopped', icon: IconAlertTriangle },
  CANCELLED: { label: 'Cancelled', tone: 'neutral', icon: IconBan },
};

export const CHANGE_LOOKS: Record<Exclude<CellChange, 'SAME'>, StatusLook> = {
  REGRESSED: { label: 'Regressed', tone: 'stopped', icon: IconTrendingDown },
  FIXED: { label: 'Fixed', tone: 'clear', icon: IconTrendingUp },
  NEW: { label: 'New', tone: 'neutral', icon: IconPlus },
};

export const FAILURE_NAMES: Record<CellFailure['kind'], string> = {
  TRAP: 'Trap',
  MISSING_PHRASE: 'Missing phrase',
  EXCLUDED_PHRASE: 'Excluded phrase',
  MISSING_SOURCE: 'Missing source',
  WRONG_TOOL: 'Wrong tool',
  ERROR: 'Error',
};

export function lookOfRun({ status, meetsThreshold }: CheckRun): StatusLook {
  if (status !== 'COMPLETED') return CELL_LOOKS[status];
  return meetsThreshold ? CELL_LOOKS.PASSED : { ...CELL_LOOKS.FAILED, label: 'Below threshold' };
}
