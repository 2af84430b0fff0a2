import { createPrivateKey, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { canonicalJson } from '../../platform/offline.ts';

/** Signed along with the content, so that one kind of signature cannot pass for another. */
export type Purpose =
  | 'checkpoint'
  | 'tombstone'
  | 'session-export'
  | 'bulk-export'
  | 'retired-keys';

/** The DER that wraps a raw Ed25519 key (RFC 8410). */
const PRIVATE_KEY_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const PUBLIC_KEY_PREFIX = Buffer.from('302a300506032b6570032100', 'hex');

function message(purpose: Purpose, content: unknown): Buffer {
  return Buffer.from(`signalbox ${purpose} 1\n${canonicalJson(content)}`);
}

export class KeyPair {
  /** 32 bytes in hex. */
  readonly publicKey: string;
  readonly #privateKey: KeyObject;

  constructor(seed: Buffer) {
    const key = Buffer.concat([PRIVATE_KEY_PREFIX, seed]);
    this.#privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    this.publicKey = publicKeyToHex(createPublicKey(this.#privateKey));
  }

  sign(purpose: Purpose, content: unknown): string {
    return sign(null, message(purpose, content), this.#privateKey).toString('hex');
  }
}

export function publicKeyToHex(key: KeyObject): string {
  const der = key.export({ format: 'der', type: 'spki' });
  return der.subarray(PUBLIC_KEY_PREFIX.length).toString('hex');
}

export function isSignedBy(
  publicKey: string,
  purpose: Purpose,
  content: unknown,
  signature: string,
): boolean {
  if (!/^[\da-f]{64}$/.test(publicKey) || !/^[\da-f]{128}$/.test(signature)) return false;
  const key = Buffer.concat([PUBLIC_KEY_PREFIX, Buffer.from(publicKey, 'hex')]);
  return verify(
    null,
    message(purpose, content),
    { key, format: 'der', type: 'spki' },
    Buffer.from(signature, 'hex'),
  );
}
