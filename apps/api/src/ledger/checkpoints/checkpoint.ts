import sql, { type Sql } from 'sql-template-tag';
import { hashJson } from '../../platform/index.ts';

export interface SignedHead {
  sessionId: string;
  seq: number;
  hash: string;
}

/** Vouches for the heads of the chains that moved, and for the checkpoint before it. */
export interface Checkpoint {
  number: number;
  at: Date;
  prevHash: string;
  heads: SignedHead[];
  hash: string;
  signature: string;
}

export const SELECT_CHECKPOINTS: Sql = sql`
  SELECT ledger_checkpoints.*, (
    SELECT coalesce(json_agg(json_build_object('sessionId', chain_id, 'seq', seq, 'hash', hash)), '[]')
      FROM ledger_checkpoint_heads WHERE checkpoint = number
  ) AS heads
  FROM ledger_checkpoints`;

/** Part of the stored format (docs/ledger-format.md), so it can never change. */
export function hashCheckpoint(checkpoint: Omit<Checkpoint, 'hash' | 'signature'>): string {
  const { number, at, prevHash } = checkpoint;
  const heads = checkpoint.heads.toSorted((a, b) => (a.sessionId < b.sessionId ? -1 : 1));
  return hashJson({ number, at: new Date(at).toJSON(), prevHash, heads });
}
