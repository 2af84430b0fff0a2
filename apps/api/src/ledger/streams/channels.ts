import type { TokenDelta } from '@signalbox/contracts';
import type { Channel } from '../../platform/index.ts';

export interface DraftPiece {
  /** The last event that the model had seen. The draft belongs after it. */
  afterSeq: number;
  delta: TokenDelta;
}

/** Carries the session's last seq after each commit. */
export function appendsTo(sessionId: string): Channel<number> {
  return { name: `appended:${sessionId}` };
}

export function draftsOf(sessionId: string): Channel<DraftPiece> {
  return { name: `draft:${sessionId}` };
}

/** A viewer who arrives in mid-answer asks here for the draft so far. */
export function draftRequestsOf(sessionId: string): Channel<null> {
  return { name: `draft-request:${sessionId}` };
}
