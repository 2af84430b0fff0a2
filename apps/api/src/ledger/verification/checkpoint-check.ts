import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { EMPTY_HEAD } from '../chain/chain.ts';
import { Anchor } from '../checkpoints/anchor.ts';
import { hashCheckpoint, SELECT_CHECKPOINTS, type Checkpoint } from '../checkpoints/checkpoint.ts';
import { isSignedBy } from '../checkpoints/signatures.ts';
import { Signer } from '../checkpoints/signer.ts';
import type { Findings } from './findings.ts';

interface BrokenPromise {
  sessionId: string;
  seq: number;
  checkpoint: number;
  eventExists: boolean;
  chainExists: boolean;
}

const BATCH_SIZE = 50;

/** Checks the checkpoints, and that the ledger still holds what they vouch for. */
@Injectable()
export class CheckpointCheck {
  constructor(
    private readonly db: Database,
    private readonly anchor: Anchor,
    private readonly signer: Signer,
  ) {}

  async all(ctx: Ctx, findings: Findings): Promise<void> {
    let last = { number: 0, hash: EMPTY_HEAD.hash };
    for (;;) {
      const from = last.number;
      const batch = await this.db.query<Checkpoint>(
        ctx,
        sql`${SELECT_CHECKPOINTS} WHERE number > ${from} ORDER BY number LIMIT ${BATCH_SIZE}`,
      );
      if (batch.length === 0) return;

      for (const checkpoint of batch) {
        if (checkpoint.prevHash !== last.hash) {
          findings.report(
            'CHECKPOINT_MISSING',
            { checkpoint: last.number + 1 },
            'missing or replaced',
          );
        }
        this.checkSignature(checkpoint, findings);
        last = checkpoint;
      }
      await this.checkHeads(
        ctx,
        sql`checkpoint > ${from} AND checkpoint <= ${last.number}`,
        findings,
      );
    }
  }

  /** Gives the last seq of the session that a checkpoint covers. */
  async ofSession(ctx: Ctx, sessionId: string, findings: Findings): Promise<number> {
    await this.checkHeads(ctx, sql`signed.chain_id = ${sessionId}`, findings);
    const latest = await this.db.first<Checkpoint>(
      ctx,
      sql`${SELECT_CHECKPOINTS} WHERE number =
            (SELECT max(checkpoint) FROM ledger_checkpoint_heads WHERE chain_id = ${sessionId})`,
    );
    if (!latest) return 0;
    this.checkSignature(latest, findings);
    return latest.heads.find((head) => head.sessionId === sessionId)?.seq ?? 0;
  }

  /** `witnessed` is a checkpoint's hash that the caller kept somewhere else. */
  async anchors(witnessed: string | undefined, findings: Findings): Promise<void> {
    for (const hash of new Set([await this.anchor.read(), witnessed])) {
      if (hash === undefined || (await this.anchor.isInLedger(hash))) continue;
      findings.report(
        'CHECKPOINT_MISSING',
        {},
        `the checkpoint ${hash} is gone, so the newest part was removed or an older backup restored`,
      );
    }
  }

  private checkSignature(checkpoint: Checkpoint, findings: Findings): void {
    const { number, hash, signature } = checkpoint;
    if (hashCheckpoint(checkpoint) !== hash) {
      findings.report(
        'CHECKPOINT_CHANGED',
        { checkpoint: number },
        'its content does not match its hash',
      );
    } else if (!isSignedBy(this.signer.publicKey, 'checkpoint', hash, signature)) {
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
           WHERE ${which} AND event.hash IS DISTINCT FROM signed.hash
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
