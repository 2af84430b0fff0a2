import sql, { type Sql } from 'sql-template-tag';

/**
 * A stream follows the checkpoints, whose heads put all events in one order. An event that commits
 * late is signed by a later checkpoint, so none is skipped, and writers do nothing for a stream.
 */
export interface Position {
  checkpoint: number;
  chainId: string;
  seq: number;
}

/** In byte order, so that a position means the same on a database with another collation. */
export const HEAD_ORDER: Sql = sql`signed.checkpoint, signed.chain_id COLLATE "C"`;

/** A condition: the head `signed` has events that the row `stream` has not delivered. */
export const IS_UNSENT_HEAD: Sql = sql`
  signed.checkpoint >= stream.sent_checkpoint
  AND (${HEAD_ORDER}, signed.seq) > (stream.sent_checkpoint, stream.sent_chain_id, stream.sent_seq)`;

/** A condition: an enabled stream has yet to deliver a signed event of this chain. */
export function awaitsStream(chainId: Sql): Sql {
  return sql`EXISTS (
    SELECT FROM siem_streams AS stream, ledger_checkpoint_heads AS signed
     WHERE stream.enabled AND signed.chain_id = ${chainId} AND ${IS_UNSENT_HEAD})`;
}
