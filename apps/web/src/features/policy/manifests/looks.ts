import type { ManifestStatus } from '@signalbox/contracts';
import {
  IconBan,
  IconCircleCheck,
  IconHistory,
  IconHourglass,
  IconPlayerPause,
} from '@tabler/icons-react';
import type { StatusLook } from '../../../ui/status-badge.tsx';

export const MANIFEST_LOOKS: Record<ManifestStatus, StatusLook> = {
  PENDING: { label: 'Pending', tone: 'waiting', icon: IconHourglass },
  ACTIVE: { label: 'Active', tone: 'clear', icon: IconCircleCheck },
  SUSPENDED: { label: 'Suspended', tone: 'stopped', icon: IconPlayerPause },
  REVOKED: { label: 'Revoked', tone: 'stopped', icon: IconBan },
  SUPERSEDED: { label: 'Superseded', tone: 'neutral', icon: IconHistory },
};
