import { Injectable } from '@nestjs/common';
import type { JsonObject, LedgerEvent } from '@signalbox/contracts';
import sql, { empty, type Sql } from 'sql-template-tag';
import {
  Database,
  listOfText,
  recordsOf,
  Vault,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { Head } from './chain.ts';

export interface EventRow extends Omit<LedgerEvent, 'at'> {
  at: Date;
}

export interface NewEvent {
  event: LedgerEvent;
  /** Kept encrypted beside the event, outside the chain. */
  hidden?: JsonObject;
  /** The id under which an outside agent reported it. */
  reportId?: string;
}

export interface Growth {
  chainId: string;
  added: NewEvent[];
}

export interface EventRange {
  after?: number;
  through?: number;
}

export const EVENT_COLUMNS: Sql = sql`seq, type, at, actor, data, prev_hash, hash`;

const NEW_EVENTS = `added (
  "chainId" text, seq integer, type text, at timestamptz, actor json, data json, "prevHash" text,
  hash text, sealed text, "reportId" text)`;

/** True unless a head was guessed wrongly. That is rolled back, and needs no error in Postgres's log. */
const BEHIND_HEAD = sql`WHERE seq > (SELECT seq FROM ledger_chains WHERE id = "chainId")`;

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
      // Seeing the id, Postgres would plan each call anew.
      sql`SELECT ${EVENT_COLUMNS}, sealed FROM ledger_events
           WHERE chain_id = (SELECT ${chainId}::text) ORDER BY seq`,
    );
    return rows.map((row) => {
      const hidden =
        row.sealed === null ? {} : (this.vault.open(row.sealed, row.hash) as JsonObject);
      return toEvent({ ...row, data: { ...row.data, ...hidden } });
    });
  }

  /** Those of the ids under which the chain already has an event. */
  async reportedAmong(ctx: Ctx, chainId: string, reportIds: string[]): Promise<Set<string>> {
    const rows = await this.db.query<{ reportId: string }>(
      ctx,
      sql`SELECT report_id FROM unnest(${listOfText(reportIds)}) AS asked (id),
                 LATERAL (SELECT report_id FROM ledger_events
                           WHERE chain_id = ${chainId} AND report_id = asked.id LIMIT 1) AS found`,
    );
    return new Set(rows.map(({ reportId }) => reportId));
  }

  async find(
    ctx: Ctx,
    chainId: string,
    key: { seq: number } | { reportId: string },
  ): Promise<LedgerEvent | undefined> {
    const condition = 'seq' in key ? sql`seq = ${key.seq}` : sql`report_id = ${key.reportId}`;
    const row = await this.db.first<EventRow>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS} FROM ledger_events WHERE chain_id = ${chainId} AND ${condition}`,
    );
    return row && toEvent(row);
  }

  /** Common table expressions that store the events and move each chain's head to its last. */
  insertion({ tx }: TxCtx, chains: Growth[]): Sql {
    const events = chains.flatMap(({ chainId, added }) =>
      added.map(({ event, hidden, reportId }) => {
        const sealed = hidden && this.vault.seal(hidden, event.hash);
        return { chainId, ...event, sealed, reportId };
      }),
    );
    const heads = chains.map(({ chainId, added }) => {
      const { seq, hash } = added.at(-1)?.event ?? {};
      return { id: chainId, seq, hash };
    });

    return sql`
      stored AS (
        INSERT INTO ledger_events (chain_id, ${EVENT_COLUMNS}, sealed, report_id)
        SELECT * FROM ${recordsOf(events, NEW_EVENTS)} ${tx.guesses ? BEHIND_HEAD : empty}
      ),
      moved AS (${moving(heads)})`;
  }
}

/** Most transactions write to one chain, and for that Postgres sets up no join. */
function moving(heads: (Partial<Head> & { id: string })[]): Sql {
  const [only, ...others] = heads;
  if (only && others.length === 0)
    return sql`UPDATE ledger_chains SET seq = ${only.seq}, hash = ${only.hash} WHERE id = ${only.id}`;
  return sql`
    UPDATE ledger_chains SET seq = head.seq, hash = head.hash
      FROM ${recordsOf(heads, 'head (id text, seq integer, hash text)')}
     WHERE ledger_chains.id = head.id
       AND ledger_chains.id = ANY(${listOfText(heads.map(({ id }) => id))})`;
}

export function toEvent({ seq, type, at, actor, data, prevHash, hash }: EventRow): LedgerEvent {
  return { seq, type, at: timeText(at), actor, data, prevHash, hash };
}

/** Postgres also holds times that JavaScript cannot, and verification must survive a planted one. */
export function timeText(time: Date): string {
  return time instanceof Date && !Number.isNaN(time.getTime()) ? time.toISOString() : String(time);
}
