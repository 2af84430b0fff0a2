import type { Json } from '@signalbox/contracts';

/** What the server puts in a secret's place. Sent back in an edit, it keeps the secret. */
export const MASK = '[masked]';

export function containsMask(value: Json): boolean {
  return JSON.stringify(value).includes(MASK);
}
