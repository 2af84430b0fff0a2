import { Injectable } from '@nestjs/common';
import type { Tombstone } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, recordsOf, type Ctx, type TxCtx } from '../../platform/index.ts';
import { timeText } from '../chain/event-store.ts';

type Times = 'startedAt' | 'lastEventAt' | 'purgedAt';
type TombstoneRow = Omit<Tombstone, Times> & Record<Times, Date>;

const BATCH_SIZE = 500;

const COLUMNS = sql`session_id, agent_id, user_id, started_at, last_event_at, seq, hash,
                    retention_days, purged_at, checkpoint, checkpoint_hash, signature`;

const GIVEN = `given (
  "sessionId" text, "agentId" text, "userId" uuid, "startedAt" timestamptz, "lastEventAt" timestamptz,
  seq integer, hash text, "retentionDays" integer, "purgedAt" timestamptz, checkpoint integer,
  "checkpointHash" text, signature text)`;

/** A condition on the checkpoint's head `signed`: a tombstone says that its events were purged. */
export const IS_PURGED_HEAD: Sql = sql`EXISTS (
  SELECT FROM ledger_tombstones AS tombstone
   WHERE tombstone.session_id = signed.chain_id AND tombstone.checkpoint >= signed.checkpoint)`;

/** Reads tombstones as they are stored, which says nothing about their being genuine. */
@Injectable()
export class TombstoneStore {
  constructor(private readonly db: Database) {}

  async insert(ctx: TxCtx, tombstones: Tombstone[]): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO ledger_tombstones (${COLUMNS}) SELECT * FROM ${recordsOf(tombstones, GIVEN)}`,
    );
  }

  /** Newest first. There are several if the id was used again. */
  ofSession(ctx: Ctx, id: string, condition: Sql = sql`true`): Promise<Tombstone[]> {
    return this.select(ctx, sql`session_id = ${id} AND ${condition} ORDER BY checkpoint DESC`);
  }

  async *batches(ctx: Ctx): AsyncGenerator<Tombstone[]> {
    let last: Tombstone | undefined;
    do {
      const after = last
        ? sql`(session_id, checkpoint) > (${last.sessionId}, ${last.checkpoint})`
        : sql`true`;
      const batch = await this.select(
        ctx,
        sql`${after} ORDER BY session_id, checkpoint LIMIT ${BATCH_SIZE}`,
      );
      yield batch;
      last = batch[BATCH_SIZE - 1];
    } while (last);
  }

  private async select(ctx: Ctx, which: Sql): Promise<Tombstone[]> {
    const rows = await this.db.query<TombstoneRow>(
      ctx,
      sql`SELECT ${COLUMNS} FROM ledger_tombstones WHERE ${which}`,
    );
    return rows.map((row) => toTombstone(row));
  }
}

function toTombstone(row: TombstoneRow): Tombstone {
  return {
    ...row,
    startedAt: timeText(row.startedAt),
    lastEventAt: timeText(row.lastEventAt),
    purgedAt: timeText(row.purgedAt),
  };
}
