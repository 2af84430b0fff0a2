import type { LedgerEvent, Session, SessionEvent } from '@signalbox/contracts';
import { canonicalJson } from '../../platform/index.ts';
import { openedSession, project } from '../sessions/projection.ts';
import type { Findings } from './findings.ts';

/** Checks a session's row, which lists and rights go by, against what its events add up to. */
export class SummaryCheck {
  private replayed: Session | undefined;

  constructor(
    private readonly stored: Session,
    private readonly findings: Findings,
  ) {}

  next(given: LedgerEvent): void {
    const event = given as SessionEvent;
    try {
      if (this.replayed) this.replayed = project(this.replayed, event);
      else if (event.type === 'session.opened')
        this.replayed = openedSession(this.stored.id, event);
    } catch {
      // Only a forged event lacks the fields of its type. Without it the totals differ below.
    }
  }

  finish(): void {
    const differing = (Object.keys(this.stored) as (keyof Session)[]).filter(
      (field) => canonicalJson(this.stored[field]) !== canonicalJson(this.replayed?.[field]),
    );
    if (differing.length === 0) return;
    this.findings.report(
      'SESSION_CHANGED',
      { sessionId: this.stored.id },
      `its summary differs from its events in ${differing.join(', ')}`,
    );
  }
}
