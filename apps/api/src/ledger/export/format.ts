import { jsonObjectSchema, ledgerEventSchema } from '@signalbox/contracts';
import { z } from 'zod';
import { sha256 } from '../../platform/offline.ts';

// The files that docs/ledger-format.md describes. The schemas are strict, because a field that
// verification ignored could say anything.

export const SESSION_FORMAT = 'signalbox-session';
export const BULK_FORMAT = 'signalbox-bulk-end';

const signedFields = { exportedAt: z.string(), publicKey: z.string(), signature: z.string() };

const sealSchema = z.strictObject({
  sessionId: z.string(),
  seq: z.int(),
  hash: z.string(),
  sessionHash: z.string(),
  /** What the server's checkpoints showed to be wrong. A fresh signature must not launder that. */
  damage: z.array(z.string()),
  /** It is a line of a bulk export, so a file without the closing line is incomplete. */
  bulk: z.boolean(),
  ...signedFields,
});
export type Seal = z.infer<typeof sealSchema>;

export const sessionExportSchema = z.strictObject({
  format: z.literal(SESSION_FORMAT),
  version: z.literal(1),
  session: jsonObjectSchema,
  events: z.array(z.unknown()),
  seal: sealSchema,
});
export type SessionExport = z.infer<typeof sessionExportSchema>;

export const exportedEventSchema = z.strictObject({
  ...ledgerEventSchema.shape,
  at: z.string(),
  actor: ledgerEventSchema.shape.actor.strict(),
});

/** The last line of a bulk export. It exposes a removed line and a download that broke off. */
export const bulkEndSchema = z.strictObject({
  format: z.literal(BULK_FORMAT),
  version: z.literal(1),
  sessions: z.int(),
  digest: z.string(),
  ...signedFields,
});
export type BulkEnd = z.infer<typeof bulkEndSchema>;

export const EMPTY_DIGEST = '0'.repeat(64);

export function extendDigest(digest: string, seal: Seal): string {
  return sha256(digest + seal.signature);
}
