import { z } from 'zod';
import { QUEUE_DEPTHS } from '../../platform/index.ts';

export const databaseFactsSchema = z.object({
  major: z.int(),
  encoding: z.string(),
  pgvector: z.string().nullable().describe('The installed version, else the one on offer'),
  canUsePgvector: z.boolean().describe('It is enabled, or this user can enable it'),
  canCreateTables: z.boolean(),
  isReadOnly: z.boolean(),
  maxConnections: z.int(),
  skewMs: z.number().describe("How far the database's clock is ahead"),
  migrations: z.array(z.string()),
  publicKey: z.string().nullable(),
  providers: z.int(),
  queues: z.array(
    z.object({
      queue: z.string(),
      waiting: z.int(),
      running: z.int(),
      oldestWaitSeconds: z.number(),
      abandoned: z.int(),
    }),
  ),
});
export type DatabaseFacts = z.infer<typeof databaseFactsSchema>;

type Query = (text: string) => Promise<unknown[]>;

const SERVER = `
  SELECT current_setting('server_version_num')::int / 10000 AS major,
         current_setting('server_encoding') AS encoding,
         coalesce(installed_version, default_version) AS pgvector,
         installed_version IS NOT NULL OR current_setting('is_superuser')::boolean
           OR EXISTS (SELECT FROM pg_available_extension_versions WHERE name = 'vector' AND trusted)
           AS "canUsePgvector",
         has_database_privilege(current_database(), 'CREATE') AS "canCreateTables",
         current_setting('transaction_read_only')::boolean AS "isReadOnly",
         current_setting('max_connections')::int AS "maxConnections"
    FROM (SELECT) server LEFT JOIN pg_available_extensions ON name = 'vector'`;

/** It only reads, and takes a database at any stage: empty, of an older release or of a newer. */
export async function readDatabaseFacts(query: Query): Promise<DatabaseFacts> {
  const rowsIn = async <Row>(table: string, text: string): Promise<Row[]> => {
    const found = await query(`SELECT WHERE to_regclass('${table}') IS NOT NULL`);
    return found.length > 0 ? ((await query(text)) as Row[]) : [];
  };

  const [server] = (await query(SERVER)) as [object];
  const migrations = await rowsIn<{ name: string }>('migrations', 'SELECT name FROM migrations');
  const [key] = await rowsIn<{ key: string }>(
    'ledger_keys',
    'SELECT public_key AS key FROM ledger_keys ORDER BY generation DESC LIMIT 1',
  );
  return databaseFactsSchema.parse({
    ...server,
    skewMs: await skewOf(query),
    migrations: migrations.map(({ name }) => name),
    publicKey: key?.key ?? null,
    providers: (await rowsIn('providers', 'SELECT FROM providers')).length,
    queues: await rowsIn('pgboss.job', QUEUE_DEPTHS.text),
  });
}

/** The least that the clocks must differ by, so that a slow answer is never taken for skew. */
async function skewOf(query: Query): Promise<number> {
  const before = Date.now();
  const [{ ms }] = (await query(
    'SELECT (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS ms',
  )) as [{ ms: number }];
  return ms - Math.min(Math.max(ms, before), Date.now());
}
