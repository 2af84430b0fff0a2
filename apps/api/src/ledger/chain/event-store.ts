import { Injectable } from '@nestjs/common';
import type { JsonObject, LedgerEvent } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, Vault, type Ctx } from '../../platform/index.ts';

export interface EventRow extends Omit<LedgerEvent, 'at'> {
  at: Date;
}

export interface NewEvent {
  event: LedgerEvent;
  /** Kept encrypted beside the event, outside the chain. */
  hidden?: JsonObject;
}

export interface EventRange {
  after?: number;
  through?: number;
}

export const EVENT_COLUMNS: Sql = sql`seq, type, at, actor, data, prev_hash, hash`;

const BATCH_SIZE = 200;
const LAST_SEQ = 2 ** 31 - 1;

/** Reads and writes the rows of any chain. It checks no rights. */
@Injectable()
export class EventStore {
  constructor(
    private readonly db: Database,
    private readonly vault: Vault,
  ) {}

  /** Oldest first. It pages by key, so no transaction stays open while the reader is slow. */
  async *read(ctx: Ctx, chainId: string, range: EventRange = {}): AsyncGenerator<LedgerEvent> {
    const { through = LAST_SEQ } = range;
    let { after = 0 } = range;
    while (after < through) {
      const rows = await this.db.query<EventRow>(
        ctx,
        sql`SELECT ${EVENT_COLUMNS} FROM ledger_events
             WHERE chain_id = ${chainId} AND seq > ${after} AND seq <= ${through}
             ORDER BY seq LIMIT ${BATCH_SIZE}`,
      );
      yield* rows.map((row) => toEvent(row));
      after = rows[BATCH_SIZE - 1]?.seq ?? through;
    }
  }

  /** With what masking hid put back. For resuming a run; never send these to a client. */
  async readUnmasked(ctx: Ctx, chainId: string): Promise<LedgerEvent[]> {
    const rows = await this.db.query<EventRow & { sealed: string | null }>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS}, sealed FROM ledger_events
           WHERE chain_id = ${chainId} ORDER BY seq`,
    );
    return rows.map((row) => {
      const hidden =
        row.sealed === null ? {} : (this.vault.open(row.sealed, row.hash) as JsonObject);
      return toEvent({ ...row, data: { ...row.data, ...hidden } });
    });
  }

  /** Common table expressions that store the events and move the chain's head to the last. */
  insertion(chainId: string, added: NewEvent[]): Sql {
    const events = added.map(({ event }) => event);
    const sealed = added.map(({ event, hidden }) => hidden && this.vault.seal(hidden, event.hash));
    const head = events.at(-1);

    return sql`
      stored AS (
        INSERT INTO ledger_events (chain_id, ${EVENT_COLUMNS}, sealed)
        SELECT ${chainId}, * FROM unnest(
          ${events.map((event) => event.seq)}::integer[],
          ${events.map((event) => event.type)}::text[],
          ${events.map((event) => event.at)}::timestamptz[],
          ${events.map((event) => JSON.stringify(event.actor))}::json[],
          ${events.map((event) => JSON.stringify(event.data))}::json[],
          ${events.map((event) => event.prevHash)}::text[],
          ${events.map((event) => event.hash)}::text[],
          ${sealed}::text[]
        )
      ),
      moved AS (
        UPDATE ledger_chains SET seq = ${head?.seq}, hash = ${head?.hash} WHERE id = ${chainId}
      )`;
  }
}

export function toEvent({ seq, type, at, actor, data, prevHash, hash }: EventRow): LedgerEvent {
  return { seq, type, at: timeText(at), actor, data, prevHash, hash };
}

/** Postgres also holds times that JavaScript cannot, and verification must survive a planted one. */
export function timeText(time: Date): string {
  return time instanceof Date && !Number.isNaN(time.getTime()) ? time.toISOString() : String(time);
}
