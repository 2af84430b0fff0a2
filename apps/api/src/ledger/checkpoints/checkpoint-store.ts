import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { IS_PURGED_HEAD } from '../tombstones/tombstone-store.ts';
import type { Checkpoint } from './checkpoint.ts';

const BATCH_SIZE = 50;

const SELECT_CHECKPOINTS = sql`
  SELECT ledger_checkpoints.*, (
    SELECT coalesce(json_agg(json_build_object('sessionId', chain_id, 'seq', seq, 'hash', hash)), '[]')
      FROM ledger_checkpoint_heads WHERE checkpoint = number
  ) AS heads
  FROM ledger_checkpoints`;

/** Reads checkpoints as they are stored, which says nothing about their being genuine. */
@Injectable()
export class CheckpointStore {
  constructor(private readonly db: Database) {}

  withHash(ctx: Ctx, hash: string): Promise<Checkpoint | undefined> {
    return this.find(ctx, sql`hash = ${hash}`);
  }

  async has(ctx: Ctx, hash: string): Promise<boolean> {
    const found = await this.db.first(
      ctx,
      sql`SELECT FROM ledger_checkpoints WHERE hash = ${hash}`,
    );
    return found !== undefined;
  }

  latest(ctx: Ctx): Promise<Checkpoint | undefined> {
    return this.find(ctx, sql`number = (SELECT max(number) FROM ledger_checkpoints)`);
  }

  latestCovering(ctx: Ctx, chainId: string): Promise<Checkpoint | undefined> {
    return this.find(
      ctx,
      sql`number = (SELECT max(checkpoint) FROM ledger_checkpoint_heads AS signed
                     WHERE chain_id = ${chainId} AND NOT ${IS_PURGED_HEAD})`,
    );
  }

  /** Oldest first. No batch is empty. */
  async *batchesAfter(ctx: Ctx, number: number): AsyncGenerator<Checkpoint[]> {
    for (let after: number | undefined = number; after !== undefined;) {
      const batch: Checkpoint[] = await this.db.query(
        ctx,
        sql`${SELECT_CHECKPOINTS} WHERE number > ${after} ORDER BY number LIMIT ${BATCH_SIZE}`,
      );
      if (batch.length > 0) yield batch;
      after = batch[BATCH_SIZE - 1]?.number;
    }
  }

  private find(ctx: Ctx, condition: Sql): Promise<Checkpoint | undefined> {
    return this.db.first(ctx, sql`${SELECT_CHECKPOINTS} WHERE ${condition}`);
  }
}
