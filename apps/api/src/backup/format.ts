// A backup is gzipped lines of JSON: a header, batches of rows, and a seal (docs/backup.md).
import { z } from 'zod';

export const FORMAT = 'signalbox-backup';
export const FORMAT_VERSION = 1;

/** What every version's header will have, so that a newer one can be told from a damaged one. */
export const openingSchema = z.object({ format: z.literal(FORMAT), version: z.int() });

export const headerSchema = openingSchema.extend({
  release: z.string(),
  createdAt: z.iso.datetime(),
  /** It tells whose secret sealed the file, and gives nothing of the secret away. */
  publicKey: z.string(),
  /** The checkpoint that the data directory vouched for. */
  anchor: z.string().nullable(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  indexes: z.array(z.object({ name: z.string(), definition: z.string() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Header = z.infer<typeof headerSchema>;

/** Each value as Postgres writes it in text, which every later version reads back exactly. */
export type Row = (string | null)[];

/** Rows of one table, or pending jobs. */
export type Batch = { table: string; rows: Row[] } | { jobs: Row[] };
