import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  Housekeeping,
  Logger,
  SECOND,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { EMPTY_HEAD } from '../chain/chain.ts';
import { Anchor } from './anchor.ts';
import { hashCheckpoint, type SignedHead } from './checkpoint.ts';
import { Signer } from './signer.ts';

interface Latest {
  number: number;
  hash: string;
}

const HEADS_PER_CHECKPOINT = 500;

/** Signs the heads of the chains that moved, which exposes a removed tail or session later. */
@Injectable()
export class Checkpointer {
  private anchored: string | undefined;
  private underWay: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly db: Database,
    private readonly anchor: Anchor,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
    private readonly logger: Logger,
    private readonly signer: Signer,
  ) {}

  @Interval(2 * SECOND)
  tick(): Promise<void> {
    return this.housekeeping.run('checkpoint', () => this.checkpoint());
  }

  /** Calls take turns, or a slow one could put an older hash into the anchor's file. */
  checkpoint(): Promise<void> {
    const turn = this.underWay.then(() => this.signAndAnchor());
    this.underWay = turn.catch(() => undefined);
    return turn;
  }

  private async signAndAnchor(): Promise<void> {
    let more = await this.hasUnsigned();
    while (more) {
      const signed = await this.db.transact(SYSTEM, (ctx) => this.signSome(ctx));
      more = signed === HEADS_PER_CHECKPOINT;
    }
    await this.anchorLatest();
  }

  private async hasUnsigned(): Promise<boolean> {
    const chain = await this.db.first(
      SYSTEM,
      sql`SELECT id FROM ledger_chains WHERE is_unsigned LIMIT 1`,
    );
    return chain !== undefined;
  }

  private async signSome(ctx: TxCtx): Promise<number> {
    await this.signer.takeTurn(ctx);
    // A chain that is being written to is left for the next tick, so writers never queue on us.
    const heads = await this.db.query<SignedHead>(
      ctx,
      sql`UPDATE ledger_chains SET signed_seq = seq
           WHERE id = ANY(ARRAY(SELECT id FROM ledger_chains WHERE is_unsigned
                                 LIMIT ${HEADS_PER_CHECKPOINT} FOR NO KEY UPDATE SKIP LOCKED))
          RETURNING id AS session_id, seq, hash`,
    );
    if (heads.length === 0) return 0;

    const previous = await this.latest(ctx);
    const number = (previous?.number ?? 0) + 1;
    const prevHash = previous?.hash ?? EMPTY_HEAD.hash;
    const at = this.clock.now();
    const hash = hashCheckpoint({ number, at, prevHash, heads });

    await this.db.query(
      ctx,
      sql`WITH checkpoint AS (
            INSERT INTO ledger_checkpoints (number, at, prev_hash, hash, signature)
            VALUES (${number}, ${at}, ${prevHash}, ${hash}, ${this.signer.sign('checkpoint', hash)})
          )
          INSERT INTO ledger_checkpoint_heads (checkpoint, chain_id, seq, hash)
          SELECT ${number}, * FROM json_to_recordset(${JSON.stringify(heads)})
              AS head ("sessionId" text, seq integer, hash text)`,
    );
    return heads.length;
  }

  /** Whichever server signed it, every server keeps its hash. */
  private async anchorLatest(): Promise<void> {
    const latest = await this.latest(SYSTEM);
    if (!latest || latest.hash === this.anchored) return;

    const reached = await this.anchor.advance();
    if (reached && reached.number >= latest.number) {
      this.logger.info('Ledger checkpoint', { number: reached.number, hash: reached.hash });
    } else {
      this.logger.warn('The ledger has lost a checkpoint. Verify it.', {
        anchor: this.anchor.path,
      });
    }
    this.anchored = latest.hash;
  }

  private latest(ctx: Ctx): Promise<Latest | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT number, hash FROM ledger_checkpoints ORDER BY number DESC LIMIT 1`,
    );
  }
}
