import { Injectable } from '@nestjs/common';
import type { Tombstone } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { isSignedBy } from '../checkpoints/signatures.ts';
import { Signer } from '../checkpoints/signer.ts';
import { TombstoneStore } from '../tombstones/tombstone-store.ts';
import type { Findings } from './findings.ts';

/** Checks that each tombstone was left by a purge of this very ledger. */
@Injectable()
export class TombstoneCheck {
  constructor(
    private readonly db: Database,
    private readonly signer: Signer,
    private readonly store: TombstoneStore,
  ) {}

  async all(ctx: Ctx, findings: Findings): Promise<void> {
    for await (const batch of this.store.batches(ctx)) await this.check(ctx, batch, findings);
  }

  async ofSession(ctx: Ctx, id: string, findings: Findings): Promise<void> {
    await this.check(ctx, await this.store.ofSession(ctx, id), findings);
  }

  /** A retired key may have leaked, so it counts only for the checkpoints of its own time. */
  private keysSince(checkpoint: number): string[] {
    const retired = this.signer.retiredKeys.filter(
      ({ lastCheckpoint }) => checkpoint <= (lastCheckpoint?.number ?? 0),
    );
    return [...retired, this.signer].map(({ publicKey }) => publicKey);
  }

  private async check(ctx: Ctx, tombstones: Tombstone[], findings: Findings): Promise<void> {
    if (tombstones.length === 0) return;
    const named = await this.db.query<{ number: number; hash: string }>(
      ctx,
      sql`SELECT number, hash FROM ledger_checkpoints
           WHERE number = ANY(${tombstones.map(({ checkpoint }) => checkpoint)})`,
    );
    const hashes = new Map(named.map(({ number, hash }) => [number, hash]));

    for (const { signature, ...content } of tombstones) {
      const place = { sessionId: content.sessionId };
      const keys = this.keysSince(content.checkpoint);
      if (!keys.some((key) => isSignedBy(key, 'tombstone', content, signature))) {
        findings.report(
          'TOMBSTONE_INVALID',
          place,
          "its tombstone is not signed with this install's key, so no purge left it",
        );
      } else if (hashes.get(content.checkpoint) !== content.checkpointHash) {
        findings.report(
          'TOMBSTONE_INVALID',
          place,
          'its tombstone names a checkpoint that this ledger lacks, so it comes from a copy',
        );
      }
    }
  }
}
