import type { ScheduleRun } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeUntil } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { HiddenReason } from '../../ledger/index.ts';
import { lookOfRun } from '../looks.ts';
import { ZonedTime } from '../zoned-time.tsx';
import classes from './runs.module.css';

/** What became of an attempt, why, and what comes next. */
export function RunOutcome({ run, zone }: { run: ScheduleRun; zone: string }): ReactNode {
  const { status, firedAt, reason, retryAt, missedUntil, blockedBySessionId, webhookOutcome } = run;
  const canReadAll = useCan('sessions:read:all');
  const hasFailed = status === 'FAILED' || status === 'FAILED_FINAL' || status === 'RETRYING';

  return (
    <div className={classes.outcome}>
      <StatusBadge {...lookOfRun(run)} />
      <div className={classes.notes}>
        {reason && (
          <span className={classes.reason} title={reason}>
            {reason}
          </span>
        )}
        {hasFailed && reason === null && run.sessionId && (
          <span>
            <HiddenReason sessionId={run.sessionId} isInScope={canReadAll} />
          </span>
        )}
        {blockedBySessionId && (
          <TextLink to="/sessions/$id" params={{ id: blockedBySessionId }} underline="always">
            Open the blocking session
          </TextLink>
        )}
        {status === 'RUNNING' && firedAt === null && <span>Waits its turn in a catch-up.</span>}
        {status === 'RETRYING' && retryAt && (
          <span>
            Next attempt <TimeUntil time={retryAt} />.
          </span>
        )}
        {missedUntil && (
          <span>
            The same goes for every due time before{' '}
            <ZonedTime time={missedUntil} zone={zone} format="moment" />.
          </span>
        )}
        {webhookOutcome && <span>Failure webhook: {webhookOutcome}</span>}
      </div>
    </div>
  );
}
