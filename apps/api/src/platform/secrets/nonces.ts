import { randomBytes } from 'node:crypto';

export const NONCE_BYTES = 12;

/** Asking for random bytes costs as much as encrypting a small value, however few they are. */
const NONCES_AT_ONCE = 256;

let unused: Buffer = Buffer.alloc(0);

export function newNonce(): Buffer {
  if (unused.length === 0) unused = randomBytes(NONCE_BYTES * NONCES_AT_ONCE);
  const nonce = unused.subarray(0, NONCE_BYTES);
  unused = unused.subarray(NONCE_BYTES);
  return nonce;
}
