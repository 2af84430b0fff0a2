import { createHmac } from 'node:crypto';
import type { Vault } from '../platform/index.ts';

const OPENING = '{"seal":';

/** A backup's last line: an HMAC of the others, so that only the secret's holder can alter them. */
export class Seal {
  private readonly hmac: ReturnType<typeof createHmac>;

  constructor(vault: Vault) {
    this.hmac = createHmac('sha256', vault.deriveKey('backups'));
  }

  static isOne(line: string): boolean {
    return line.startsWith(OPENING);
  }

  /** Gives the line back. */
  add(line: string): string {
    this.hmac.update(line).update('\n');
    return line;
  }

  line(): string {
    return `${OPENING}"${this.hmac.digest('hex')}"}`;
  }
}
