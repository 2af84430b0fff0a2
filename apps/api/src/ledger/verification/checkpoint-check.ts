import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { EMPTY_HEAD } from '../chain/chain.ts';
import { Anchor } from '../checkpoints/anchor.ts';
import { CheckpointStore } from '../checkpoints/checkpoint-store.ts';
import { hashCheckpoint, type Checkpoint } from '../checkpoints/checkpoint.ts';
import { isSignedBy } from '../checkpoints/signatures.ts';
import { Signer } from '../checkpoints/signer.ts';
import { IS_PURGED_HEAD } from '../tombstones/tombstone-store.ts';
import type { Findings } from './findings.ts';
import { TombstoneCheck } from './tombstone-check.ts';

interface BrokenPromise {
  sessionId: string;
  seq: number;
  checkpoint: number;
  eventExists: boolean;
  chainExists: boolean;
}

/** Checks the checkpoints, and that what they vouch for is still there or was purged. */
@Injectable()
export class CheckpointCheck {
  constructor(
    private readonly db: Database,
    private readonly anchor: Anchor,
    private readonly signer: Signer,
    private readonly store: CheckpointStore,
    private readonly tombstones: TombstoneCheck,
  ) {}

  /** `witnessed` is a checkpoint's hash that the caller kept somewhere else. */
  async all(ctx: Ctx, findings: Findings, witnessed: string | undefined): Promise<void> {
    // Each must turn up in the walk. A row that merely carries the hash proves nothing.
    const handedOver = this.signer.retiredKeys.map((key) => key.lastCheckpoint?.hash);
    const awaited = new Set(
      [await this.anchor.read(), witnessed, ...handedOver].filter((hash) => hash !== undefined),
    );

    let last = { number: 0, hash: EMPTY_HEAD.hash };
    for await (const batch of this.store.batchesAfter(ctx, last.number)) {
      const from = last.number;
      for (const checkpoint of batch) {
        if (checkpoint.prevHash !== last.hash) {
          const place = { checkpoint: last.number + 1 };
          findings.report('CHECKPOINT_MISSING', place, 'missing or replaced');
        }
        this.checkSignature(checkpoint, findings);
        awaited.delete(checkpoint.hash);
        last = checkpoint;
      }
      const inBatch = sql`checkpoint > ${from} AND checkpoint <= ${last.number}`;
      await this.checkHeads(ctx, inBatch, findings);
    }
    for (const hash of awaited) reportLost(hash, findings);
    // Last, so that it meets every tombstone which has excused a head above.
    await this.tombstones.all(ctx, findings);
  }

  /** Gives the last seq of the session that a checkpoint covers. */
  async ofSession(ctx: Ctx, sessionId: string, findings: Findings): Promise<number> {
    await this.checkHeads(ctx, sql`signed.chain_id = ${sessionId}`, findings);
    await this.tombstones.ofSession(ctx, sessionId, findings);
    const anchored = await this.anchor.read();
    if (anchored !== undefined && !(await this.store.has(ctx, anchored))) {
      reportLost(anchored, findings);
    }

    const latest = await this.store.latestCovering(ctx, sessionId);
    if (!latest) return 0;
    this.checkSignature(latest, findings);
    return latest.heads.find((head) => head.sessionId === sessionId)?.seq ?? 0;
  }

  private checkSignature(checkpoint: Checkpoint, findings: Findings): void {
    const { number, hash, signature } = checkpoint;
    if (hashCheckpoint(checkpoint) !== hash) {
      findings.report(
        'CHECKPOINT_CHANGED',
        { checkpoint: number },
        'its content does not match its hash',
      );
    } else if (!isSignedBy(this.signer.keyOfCheckpoint(number), 'checkpoint', hash, signature)) {
      findings.report(
        'BAD_SIGNATURE',
        { checkpoint: number },
        "it is not signed with this install's key",
      );
    }
  }

  private async checkHeads(ctx: Ctx, which: Sql, findings: Findings): Promise<void> {
    const broken = await this.db.query<BrokenPromise>(
      ctx,
      sql`SELECT DISTINCT ON (signed.chain_id)
                 signed.chain_id AS session_id, signed.seq, checkpoint,
                 event.hash IS NOT NULL AS event_exists,
                 EXISTS (SELECT FROM ledger_events WHERE chain_id = signed.chain_id) AS chain_exists
            FROM ledger_checkpoint_heads signed
            LEFT JOIN ledger_events event USING (chain_id, seq)
           WHERE ${which} AND event.hash IS DISTINCT FROM signed.hash AND NOT ${IS_PURGED_HEAD}
           ORDER BY signed.chain_id, checkpoint`,
    );

    for (const { eventExists, chainExists, ...place } of broken) {
      if (eventExists)
        findings.report(
          'EVENT_CHANGED',
          place,
          'the chain was rewritten at or before this signed event',
        );
      else if (chainExists) findings.report('TAIL_MISSING', place, 'this signed event is gone');
      else findings.report('SESSION_MISSING', place, 'the whole session is gone');
    }
  }
}

function reportLost(hash: string, findings: Findings): void {
  findings.report(
    'CHECKPOINT_MISSING',
    {},
    `the checkpoint ${hash} is gone, so the newest part was removed or an older backup restored`,
  );
}
