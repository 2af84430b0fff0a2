import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { SEND_TIMEOUT_MS } from '../notifications/index.ts';
import { Clock, Database, SECOND, SYSTEM } from '../platform/index.ts';
import type { Batch } from './backlog.ts';
import { IS_UNSENT_HEAD } from './position.ts';
import type { StreamRow } from './stream-row.ts';

/** One sender's turn at a stream. */
export interface Lease {
  streamId: string;
  token: string;
}

/** It outlasts one request. A server that dies holds its stream up for this long. */
const LEASE_MS = SEND_TIMEOUT_MS + 10 * SECOND;

/** Lets one server at a time send a stream, and stores how far it got. */
@Injectable()
export class StreamLeases {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async dueStreamIds(): Promise<string[]> {
    const rows = await this.db.query<{ id: string }>(
      SYSTEM,
      sql`SELECT id FROM siem_streams AS stream
           WHERE enabled AND EXISTS (
             SELECT FROM ledger_checkpoint_heads AS signed
              WHERE signed.checkpoint = (SELECT max(number) FROM ledger_checkpoints) AND ${IS_UNSENT_HEAD})`,
    );
    return rows.map(({ id }) => id);
  }

  /** Takes or renews it, by the database's clock, which all servers share. */
  take({ streamId, token }: Lease): Promise<StreamRow | undefined> {
    return this.db.first(
      SYSTEM,
      sql`UPDATE siem_streams
             SET lease = ${token}, leased_until = now() + ${LEASE_MS} * interval '1 millisecond'
           WHERE id = ${streamId} AND enabled AND (retry_at IS NULL OR retry_at <= ${this.clock.now()})
             AND (lease IS NULL OR lease = ${token} OR leased_until < now())
          RETURNING *`,
    );
  }

  async advance({ streamId, token }: Lease, { records, end }: Batch): Promise<void> {
    await this.db.query(
      SYSTEM,
      sql`UPDATE siem_streams
             SET sent_checkpoint = ${end.checkpoint}, sent_chain_id = ${end.chainId}, sent_seq = ${end.seq},
                 sent_events = sent_events + ${records.length}, sent_at = ${this.clock.now()},
                 failures = 0, retry_at = NULL
           WHERE id = ${streamId} AND lease = ${token}`,
    );
  }

  async release({ streamId, token }: Lease): Promise<void> {
    await this.db.query(
      SYSTEM,
      sql`UPDATE siem_streams SET lease = NULL WHERE id = ${streamId} AND lease = ${token}`,
    );
  }
}
