import type { Session } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Absent } from '../../../ui/status-badge.tsx';

/** On whose behalf the session runs. A schedule that names no user runs as the system. */
export function SessionUser({ session: { userName, origin } }: { session: Session }): ReactNode {
  return userName ?? (origin === 'SCHEDULE' ? 'System' : <Absent />);
}
