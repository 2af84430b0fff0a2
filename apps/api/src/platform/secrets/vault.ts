import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  type KeyObject,
} from 'node:crypto';
import { parseJson, type Json } from '@signalbox/contracts';
import { z } from 'zod';
import { canonicalJson } from '../json/canonical.ts';
import { newNonce, NONCE_BYTES } from './nonces.ts';

const FORMAT = 'v1';
const TAG_BYTES = 16;

const INHERITANCE_OWNER = 'inherited keys';
const hexKey = z.hex().transform((hex) => createSecretKey(hex, 'hex'));
const inheritanceSchema = z.object({ encryption: z.array(hexKey), fingerprints: hexKey });

/** Holds SIGNALBOX_SECRET. All keys come from it, or are inherited from the secrets before it. */
export class Vault {
  readonly #secret: string;
  readonly #encryptionKey: KeyObject;
  /** Newest first. They only open what was sealed in their time. */
  readonly #retiredEncryptionKeys: KeyObject[] = [];
  readonly #fingerprintKey: KeyObject;

  /** `inheritance` is what `bequeathTo` gave for this secret. With any other, this throws. */
  constructor(secret: string, inheritance?: string) {
    this.#secret = secret;
    this.#encryptionKey = createSecretKey(this.deriveKey('encryption'));
    this.#fingerprintKey = createSecretKey(this.deriveKey('fingerprints'));
    if (inheritance === undefined) return;

    const inherited = inheritanceSchema.parse(this.open(inheritance, INHERITANCE_OWNER));
    this.#retiredEncryptionKeys = inherited.encryption;
    // Stored fingerprints tie approvals to their calls, and cannot be worked out again.
    this.#fingerprintKey = inherited.fingerprints;
  }

  /** Seals for the next secret all that it needs to read what is stored. No secret is among it. */
  bequeathTo(successor: Vault): string {
    const inheritance: z.input<typeof inheritanceSchema> = {
      encryption: [this.#encryptionKey, ...this.#retiredEncryptionKeys].map((key) => toHex(key)),
      fingerprints: toHex(this.#fingerprintKey),
    };
    return successor.seal(inheritance, INHERITANCE_OWNER);
  }

  /** It changes when the secret is rotated, so what must last is sealed instead. */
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
    const nonce = newNonce();
    const cipher = createCipheriv('aes-256-gcm', this.#encryptionKey, nonce);
    cipher.setAAD(Buffer.from(owner));
    const encrypted = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return `${FORMAT}.${Buffer.concat([nonce, cipher.getAuthTag(), encrypted]).toString('base64')}`;
  }

  open(sealed: string, owner: string): Json {
    const bytes = Buffer.from(sealed.slice(`${FORMAT}.`.length), 'base64');
    let failure: unknown;
    for (const key of [this.#encryptionKey, ...this.#retiredEncryptionKeys]) {
      try {
        return parseJson(decrypt(bytes, key, owner));
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  }
}

function decrypt(bytes: Buffer, key: KeyObject, owner: string): string {
  const nonce = bytes.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(Buffer.from(owner));
  decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  const encrypted = bytes.subarray(NONCE_BYTES + TAG_BYTES);
  return Buffer.concat([decipher.update(encrypted), decipher.final()]).toString();
}

function toHex(key: KeyObject): string {
  return key.export().toString('hex');
}
