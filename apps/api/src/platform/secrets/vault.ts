import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  randomBytes,
  type KeyObject,
} from 'node:crypto';
import { parseJson, type Json } from '@signalbox/contracts';
import { canonicalJson } from '../json/canonical.ts';

const FORMAT = 'v1';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Holds SIGNALBOX_SECRET, and all keys come from it. */
export class Vault {
  readonly #secret: string;
  readonly #encryptionKey: KeyObject;
  readonly #fingerprintKey: KeyObject;

  constructor(secret: string) {
    this.#secret = secret;
    this.#encryptionKey = createSecretKey(this.deriveKey('encryption'));
    this.#fingerprintKey = createSecretKey(this.deriveKey('fingerprints'));
  }

  deriveKey(purpose: string): Buffer {
    return Buffer.from(hkdfSync('sha256', this.#secret, 'signalbox', purpose, 32));
  }

  /** Equal for equal values. Unlike a plain hash, it lets nobody guess a secret among them. */
  fingerprint(value: unknown): string {
    return createHmac('sha256', this.#fingerprintKey)
      .update(canonicalJson(value))
      .digest('base64url');
  }

  /** Encrypts a JSON value. It opens only for the same `owner`, so it cannot move to another row. */
  seal(value: unknown, owner: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#encryptionKey, nonce);
    cipher.setAAD(Buffer.from(owner));
    const encrypted = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return `${FORMAT}.${Buffer.concat([nonce, cipher.getAuthTag(), encrypted]).toString('base64')}`;
  }

  open(sealed: string, owner: string): Json {
    const bytes = Buffer.from(sealed.slice(`${FORMAT}.`.length), 'base64');
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', this.#encryptionKey, nonce, {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(Buffer.from(owner));
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const encrypted = bytes.subarray(NONCE_BYTES + TAG_BYTES);
    return parseJson(Buffer.concat([decipher.update(encrypted), decipher.final()]).toString());
  }
}
