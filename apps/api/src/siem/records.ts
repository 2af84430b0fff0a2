import type { JsonObject, LedgerEvent, Session } from '@signalbox/contracts';

/** Why a record has no `data`. */
export type Omission = 'CONTENT_OFF' | 'LABELLED' | 'TOO_LARGE';

/** An event as a receiver gets it (docs/siem.md). */
export interface SiemRecord extends Omit<LedgerEvent, 'data'> {
  sessionId: string;
  /** Null in the audit log's chain. */
  session: Pick<Session, 'agentId' | 'agentName' | 'userId' | 'origin' | 'parentSessionId'> | null;
  /** Its hash is null if it was removed, which verification reports. */
  checkpoint: { number: number; hash: string | null };
  data: JsonObject | null;
  omitted: Omission | null;
}

export function withoutData(record: SiemRecord, omitted: Omission): SiemRecord {
  return { ...record, data: null, omitted };
}
