import type { LedgerEvent } from '@signalbox/contracts';
import { EMPTY_HEAD, hashEvent, type Head } from '../chain/chain.ts';
import type { FindingCode, Findings } from './findings.ts';

/** Checks one chain, an event at a time, whether it comes from the database or from a file. */
export class ChainCheck {
  isIntact = true;
  /** Its hash is unknown after an event that could not be read. */
  private last: { seq: number; hash?: string } = EMPTY_HEAD;

  constructor(
    private readonly sessionId: string,
    private readonly findings: Findings,
  ) {}

  next(event: LedgerEvent): void {
    const expected = this.last.seq + 1;
    this.findings.checked++;

    if (event.seq !== expected) {
      this.report(
        'EVENT_MISPLACED',
        expected,
        `missing or out of order; event ${event.seq} is in its place`,
      );
    } else if (hashEvent(this.sessionId, event) !== event.hash) {
      this.report('EVENT_CHANGED', event.seq, 'its content does not match its hash');
    } else if (!this.lastHashIs(event.prevHash)) {
      this.report(
        'LINK_BROKEN',
        event.seq,
        `it does not follow from event ${this.last.seq}; one of them was replaced`,
      );
    }
    this.last = event;
  }

  /** What stands in the next event's place does not have the form of one. */
  unreadable(fault: string): void {
    this.last = { seq: this.last.seq + 1 };
    this.report('EVENT_CHANGED', this.last.seq, fault);
  }

  /** The chain must end exactly at `head`. */
  finish(head: Head): void {
    if (this.last.seq < head.seq) {
      this.report(
        'TAIL_MISSING',
        this.last.seq + 1,
        `missing; the chain should go on to event ${head.seq}`,
      );
    } else if (this.last.seq > head.seq) {
      this.report(
        'HEAD_MISMATCH',
        head.seq + 1,
        `added; the chain should end at event ${head.seq}`,
      );
    } else if (!this.lastHashIs(head.hash)) {
      this.report('HEAD_MISMATCH', head.seq, 'it is not the event that the chain should end with');
    }
  }

  private lastHashIs(hash: string): boolean {
    return (this.last.hash ?? hash) === hash;
  }

  private report(code: FindingCode, seq: number, fault: string): void {
    this.isIntact = false;
    this.findings.report(code, { sessionId: this.sessionId, seq }, fault);
  }
}
