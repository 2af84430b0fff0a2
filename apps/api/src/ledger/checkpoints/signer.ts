import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { RetiredKey } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Database,
  SYSTEM,
  Vault,
  WrongSecretError,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { isSignedBy, KeyPair } from './signatures.ts';

interface KeyRow {
  publicKey: string;
  retired: RetiredKey[];
  retiredSignature: string;
}

const KEY_PURPOSE = 'ledger signing';

export function signingKeyOf(vault: Vault): KeyPair {
  return new KeyPair(vault.deriveKey(KEY_PURPOSE));
}

/** This install's signing key. It is derived from the secret and never stored. */
@Injectable()
export class Signer extends KeyPair implements OnModuleInit {
  /** The keys of earlier secrets that this one vouches for, oldest first. */
  retiredKeys: RetiredKey[] = [];

  constructor(
    private readonly db: Database,
    vault: Vault,
  ) {
    super(vault.deriveKey(KEY_PURPOSE));
  }

  /** With another secret this server could open no credential, and would sign with a stranger's key. */
  async onModuleInit(): Promise<void> {
    await this.db.query(
      SYSTEM,
      sql`INSERT INTO ledger_keys (generation, public_key) VALUES (1, ${this.publicKey})
          ON CONFLICT DO NOTHING`,
    );
    const { publicKey, retired, retiredSignature } = await this.newestKey(SYSTEM);
    if (publicKey !== this.publicKey) throw new WrongSecretError();
    // Whoever can write to the database can change the list, but cannot sign it.
    if (isSignedBy(this.publicKey, 'retired-keys', retired, retiredSignature)) {
      this.retiredKeys = retired;
    }
  }

  /** A retired key may have leaked, so it counts only for the checkpoints of its own time. */
  keyOfCheckpoint(number: number): string {
    const retired = this.retiredKeys.find((key) => number <= (key.lastCheckpoint?.number ?? 0));
    return retired?.publicKey ?? this.publicKey;
  }

  /** Until the commit, nobody else adds a checkpoint or retires this key. */
  async takeTurn(ctx: TxCtx): Promise<void> {
    this.db.write(ctx, sql`SELECT pg_advisory_xact_lock(hashtext('signalbox checkpoints'))`);
    if ((await this.newestKey(ctx)).publicKey === this.publicKey) return;
    throw new Error('SIGNALBOX_SECRET has been rotated. Restart this server with the new one.');
  }

  /** Retires this key. Its successor signs for it, for those before it, and for where each ended. */
  async handOver(ctx: TxCtx, successor: KeyPair, at: Date): Promise<void> {
    await this.takeTurn(ctx);
    const last = await this.db.first<{ number: number; hash: string }>(
      ctx,
      sql`SELECT number, hash FROM ledger_checkpoints ORDER BY number DESC LIMIT 1`,
    );
    const retired: RetiredKey[] = [
      ...this.retiredKeys,
      { publicKey: this.publicKey, retiredAt: at.toISOString(), lastCheckpoint: last ?? null },
    ];
    this.db.write(
      ctx,
      sql`INSERT INTO ledger_keys (generation, public_key, retired, retired_signature)
          SELECT max(generation) + 1, ${successor.publicKey}, ${JSON.stringify(retired)},
                 ${successor.sign('retired-keys', retired)}
            FROM ledger_keys`,
    );
  }

  private newestKey(ctx: Ctx): Promise<KeyRow> {
    return this.db.one(
      ctx,
      sql`SELECT public_key, retired, retired_signature FROM ledger_keys
           ORDER BY generation DESC LIMIT 1`,
    );
  }
}
