import { Injectable, type OnModuleInit } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, StartupError, SYSTEM, Vault } from '../../platform/index.ts';
import { KeyPair } from './signatures.ts';

/** This install's signing key. It is derived from the secret and never stored. */
@Injectable()
export class Signer extends KeyPair implements OnModuleInit {
  constructor(
    private readonly db: Database,
    vault: Vault,
  ) {
    super(vault.deriveKey('ledger signing'));
  }

  /** With another secret this server could open no credential, and would sign with a stranger's key. */
  async onModuleInit(): Promise<void> {
    await this.db.query(
      SYSTEM,
      sql`INSERT INTO ledger_keys VALUES (1, ${this.publicKey}) ON CONFLICT DO NOTHING`,
    );
    const { publicKey } = await this.db.one<{ publicKey: string }>(
      SYSTEM,
      sql`SELECT public_key FROM ledger_keys ORDER BY generation DESC LIMIT 1`,
    );
    if (publicKey === this.publicKey) return;
    throw new StartupError(
      'SIGNALBOX_SECRET is not the secret that this database was set up with. ' +
        'If it was never set, its value is in the file "secret" in the first data directory.',
    );
  }
}
