import type { SessionEvent, SessionEventType } from '@signalbox/contracts';

/** A request that reached the stand-in model, tool or embedding server. */
export interface Visit {
  /** Names one piece of work, and travels in its messages, arguments and text. */
  ticket: string;
  /** `model`, `embeddings`, or a tool's name. */
  service: string;
  at: number;
  /** The server went away before it had the answer. */
  wasCut: boolean;
  amount?: number;
  idempotencyKey?: string;
}

/** An event that the API has answered for, so the ledger must hold it exactly once. */
export interface Receipt {
  sessionId: string;
  type: SessionEventType;
  data: Record<string, unknown>;
}

/** An approval as the reviewer sent it, whether or not an answer came. */
export interface Consent {
  sessionId: string;
  amount: number;
  at: number;
}

export interface Upload {
  ticket: string;
  documentId: string;
  lines: string[];
  at: number;
}

/** All that was seen from outside the servers while the soak ran. */
export class Journal {
  readonly visits: Visit[] = [];
  readonly receipts: Receipt[] = [];
  readonly consents: Consent[] = [];
  readonly uploads: Upload[] = [];
  /** By session, what a viewer was sent over however many connections. */
  readonly streamed = new Map<string, SessionEvent[]>();
  /** A crash, a 500, a cut stream, or anything else that a server should never do. */
  readonly mishaps: string[] = [];
  /** Requests that were answered with 503, or not at all, and were sent again. */
  repeatedRequests = 0;
}
