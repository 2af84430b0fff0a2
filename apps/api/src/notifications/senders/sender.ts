import type { JsonObject } from '@signalbox/contracts';
import { SECOND, type CredentialSet } from '../../platform/index.ts';
import type { Notice } from '../notice.ts';

export const SEND_TIMEOUT_MS = 15 * SECOND;
export const MAX_ANSWER_BYTES = 1024 * 1024;

export interface Sending<Settings> {
  /** The same for every attempt. */
  id: string;
  notice: Notice;
  at: Date;
  link: string;
  channelId: string;
  groupId: string | null;
  settings: Settings;
  credentials: CredentialSet;
  /** What an earlier notice of the same subject left. */
  receipt: JsonObject | null;
  signal: AbortSignal;
}

/** The other side has said that it wants no more. */
export class ChannelGoneError extends Error {}
