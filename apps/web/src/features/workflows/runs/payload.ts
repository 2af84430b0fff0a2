import type { FieldError, Json } from '@signalbox/contracts';
import { readDraft } from '../values/value-draft.ts';

/** A run's input or a step's output as it is typed. As text, no number in it can be rounded. */
export interface Payload {
  format: 'text' | 'json';
  text: string;
}

export function toPayload(value: Json): Payload {
  if (typeof value === 'string') return { format: 'text', text: value };
  return { format: 'json', text: JSON.stringify(value, null, 2) };
}

export function checkPayload(payload: Payload, path: string): FieldError[] {
  return readDraft(payload) === undefined ? [{ path, message: 'This is not JSON yet' }] : [];
}
