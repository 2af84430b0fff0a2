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

/** Part of the stored format (docs/ledger-format.md), so it can never change. */
export function hashCheckpoint(checkpoint: Omit<Checkpoint, 'hash' | 'signature'>): string {
  const { number, at, prevHash } = checkpoint;
  const heads = checkpoint.heads.toSorted((a, b) => (a.sessionId < b.sessionId ? -1 : 1));
  return hashJson({ number, at: new Date(at).toJSON(), prevHash, heads });
}
