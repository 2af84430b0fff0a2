import type { Brake, SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';

const HEADLINES: Record<Brake, string> = {
  LOOP: 'Stopped because it was looping.',
  MAX_TOKENS: 'Stopped at its token limit.',
  MAX_COST: 'Stopped at its cost limit.',
  BUDGET: 'Stopped because a budget was used up.',
  EMERGENCY_STOP: 'Stopped by the emergency stop.',
};

/** Nothing unless a brake ended the session. */
export function BrakeNotice({ events }: { events: readonly SessionEvent[] }): ReactNode {
  const ending = events.findLast((event) => event.type === 'session.terminated')?.data;
  if (!ending?.brake) return null;

  return (
    <Notice banner tone="stopped">
      <b>{HEADLINES[ending.brake]}</b> {ending.reason}
    </Notice>
  );
}
