import type { Approval, ApprovalStatus, Priority } from '@signalbox/contracts';
import {
  IconBan,
  IconChevronDown,
  IconChevronsUp,
  IconChevronUp,
  IconCircleCheck,
  IconCircleX,
  IconClockX,
  IconEqual,
  IconHandStop,
  IconReplace,
} from '@tabler/icons-react';
import { humanize } from '../../lib/format.ts';
import type { StatusLook } from '../../ui/status-badge.tsx';
import { wasReplaced } from './wording.ts';

export const STATUS_LOOKS: Record<ApprovalStatus, StatusLook> = {
  PENDING: { label: 'Pending', tone: 'waiting', icon: IconHandStop },
  APPROVED: { label: 'Approved', tone: 'clear', icon: IconCircleCheck },
  REJECTED: { label: 'Rejected', tone: 'stopped', icon: IconCircleX },
  EXPIRED: { label: 'Expired', tone: 'stopped', icon: IconClockX },
  CANCELLED: { label: 'Cancelled', tone: 'neutral', icon: IconBan },
};

export const PRIORITY_LOOKS: Record<Priority, StatusLook> = {
  LOW: { label: 'Low', tone: 'neutral', icon: IconChevronDown },
  MEDIUM: { label: 'Medium', tone: 'neutral', icon: IconEqual },
  HIGH: { label: 'High', tone: 'waiting', icon: IconChevronUp },
  CRITICAL: { label: 'Critical', tone: 'stopped', icon: IconChevronsUp },
};

export const REPLACED: StatusLook = { label: 'Replaced', tone: 'neutral', icon: IconReplace };

/** Its status, except that “cancelled” would misname a call that gave way to a reviewer's output. */
export function lookOfApproval(approval: Approval): StatusLook {
  return wasReplaced(approval) ? REPLACED : STATUS_LOOKS[approval.status];
}

/** The action in plain words: its gate's name, or else its step's or its tool's. */
export function titleOf({ kind, gate, tool }: Approval): string {
  return gate.name ?? (kind === 'STEP' ? tool : humanize(tool));
}
