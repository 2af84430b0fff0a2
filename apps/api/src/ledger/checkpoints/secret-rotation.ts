import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  Database,
  StartupError,
  storeInheritedKeys,
  SYSTEM,
  Vault,
} from '../../platform/index.ts';
import { Checkpointer } from './checkpointer.ts';
import { Signer, signingKeyOf } from './signer.ts';

/** Hands the database over to another secret. No stored value is rewritten. */
@Injectable()
export class SecretRotation {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly checkpointer: Checkpointer,
    private readonly clock: Clock,
    private readonly signer: Signer,
    private readonly vault: Vault,
  ) {}

  /** A server that went on with the old secret could not open what the others seal. */
  async assertNoServerRuns(): Promise<void> {
    // Each process listens to the bus on one connection, and so does this one.
    const { listeners } = await this.db.one<{ listeners: number }>(
      SYSTEM,
      sql`SELECT count(*) AS listeners FROM pg_stat_activity
           WHERE datname = current_database() AND application_name = 'signalbox bus'`,
    );
    if (listeners <= 1) return;
    throw new StartupError(
      'A Signalbox server is using this database. Stop every server, run this command, and start them again.',
    );
  }

  /** This process can sign nothing afterwards. */
  async rotateTo(secret: string): Promise<void> {
    const successor = new Vault(secret);
    const key = signingKeyOf(successor);
    if (
      [this.signer, ...this.signer.retiredKeys].some((used) => used.publicKey === key.publicKey)
    ) {
      throw new StartupError('This install has had that secret before. Choose a new one.');
    }

    await this.checkpointer.checkpoint();
    await this.db.transact(SYSTEM, async (ctx) => {
      const at = this.clock.now();
      await this.signer.handOver(ctx, key, at);
      storeInheritedKeys(this.db, ctx, this.vault.bequeathTo(successor), at);
      this.audit.record(
        ctx,
        'secret.rotated',
        { id: 'secret', name: 'SIGNALBOX_SECRET' },
        { publicKey: { from: this.signer.publicKey, to: key.publicKey } },
      );
    });
  }
}
