import type { LedgerEvent } from '@signalbox/contracts';
import { hashJson } from '../../platform/offline.ts';

/** The chain of administrative changes. No session's id may start with `$`. */
export const SYSTEM_CHAIN = '$system';

export interface Head {
  seq: number;
  hash: string;
}

export const EMPTY_HEAD: Head = { seq: 0, hash: '0'.repeat(64) };

export type EventContent = Pick<LedgerEvent, 'type' | 'at' | 'actor' | 'data'>;

/** Part of the stored format (docs/ledger-format.md), so it can never change. */
export function hashEvent(sessionId: string, event: Omit<LedgerEvent, 'hash'>): string {
  const { seq, type, at, actor, data, prevHash } = event;
  return hashJson({ sessionId, seq, type, at, actor, data, prevHash });
}

/** The event that follows `head`. */
export function link(chainId: string, head: Head, content: EventContent): LedgerEvent {
  const event = { seq: head.seq + 1, ...content, prevHash: head.hash };
  return { ...event, hash: hashEvent(chainId, event) };
}
