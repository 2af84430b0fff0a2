import type { Verification, VerificationError } from '@signalbox/contracts';
import { SYSTEM_CHAIN } from '../chain/chain.ts';

export type FindingCode =
  | 'EVENT_CHANGED'
  | 'EVENT_MISPLACED'
  | 'LINK_BROKEN'
  | 'TAIL_MISSING'
  | 'HEAD_MISMATCH'
  | 'SESSION_MISSING'
  | 'SESSION_CHANGED'
  | 'CHECKPOINT_CHANGED'
  | 'CHECKPOINT_MISSING'
  | 'TOMBSTONE_INVALID'
  | 'BAD_SIGNATURE'
  | 'UNTRUSTED_KEY'
  | 'DAMAGED_AT_EXPORT'
  | 'MALFORMED';

export interface Place {
  sessionId?: string;
  seq?: number;
  checkpoint?: number;
}

const MAX_REPORTED = 100;

/** What a verification has counted and found so far. */
export class Findings {
  checked = 0;
  private readonly errors: VerificationError[] = [];

  /** `whole` is what a finding is about if it names no session or checkpoint. */
  constructor(private readonly whole = 'ledger') {}

  report(code: FindingCode, place: Place, fault: string): void {
    if (this.errors.length >= MAX_REPORTED) return;
    const where = describe(place);
    this.errors.push({
      code,
      sessionId: place.sessionId ?? null,
      seq: place.seq ?? null,
      checkpoint: place.checkpoint ?? null,
      message: `${where || this.whole}: ${fault}`,
    });
  }

  include(other: Findings): void {
    this.checked += other.checked;
    this.errors.push(...other.errors.slice(0, MAX_REPORTED - this.errors.length));
  }

  result(): Verification {
    return { valid: this.errors.length === 0, checked: this.checked, errors: this.errors };
  }
}

function describe({ sessionId, seq, checkpoint }: Place): string {
  const chain = sessionId === SYSTEM_CHAIN ? 'audit log' : `session ${JSON.stringify(sessionId)}`;
  return [
    ...(sessionId === undefined ? [] : [chain]),
    ...(seq === undefined ? [] : [`event ${seq}`]),
    ...(checkpoint === undefined ? [] : [`checkpoint ${checkpoint}`]),
  ].join(', ');
}
