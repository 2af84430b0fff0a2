import type { SiemStream } from '@signalbox/contracts';

export type StreamSettings = Omit<SiemStream, 'progress' | 'createdAt'>;

export interface StreamRow extends StreamSettings {
  /** `secret` signs, and `authHeader` is the value of the receiver's own header. */
  sealedCredentials: string | null;
  sentCheckpoint: number;
  sentChainId: string;
  sentSeq: number;
  sentEvents: number;
  sentAt: Date | null;
  failures: number;
  retryAt: Date | null;
  lastError: string | null;
  lastErrorAt: Date | null;
  createdAt: Date;
}

export function settingsOf(row: StreamRow): StreamSettings {
  const { id, name, url, authHeaderName, enabled, includeContent, labels } = row;
  return { id, name, url, authHeaderName, enabled, includeContent, labels };
}
