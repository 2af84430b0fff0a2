import { runSql } from '../support/install.ts';

const OURS = `nspname !~ '^(pg_|information_schema|pgboss)'`;

const STRUCTURE = `
  SELECT concat_ws(' ', relname, relrowsecurity, relforcerowsecurity, part) AS part
    FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace, LATERAL (
           SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = pg_class.oid
     UNION SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = pg_class.oid
     UNION SELECT concat(tgname, tgenabled) FROM pg_trigger
            WHERE tgrelid = pg_class.oid AND NOT tgisinternal
         ) AS parts (part)
   WHERE ${OURS} ORDER BY 1`;

/** All that a Postgres database holds, read by a superuser and without the code under test. */
export async function contentOf(url: string) {
  const tables = await runSql(
    url,
    `SELECT pg_class.oid::regclass::text AS name
       FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
      WHERE relkind = 'r' AND ${OURS}`,
  );
  const everyRow = tables.map(({ name }) => `SELECT '${name} ' || t::text AS row FROM ${name} t`);
  return {
    rows: await runSql(url, `${everyRow.join(' UNION ALL ')} ORDER BY 1`),
    structure: await runSql(url, STRUCTURE),
    sequences: await runSql(url, 'SELECT sequencename, last_value FROM pg_sequences ORDER BY 1'),
    jobs: await runSql(
      url,
      `SELECT id, name, data, group_id, created_on, retry_limit, heartbeat_seconds,
              CASE WHEN start_after > now() THEN start_after END AS put_off_until
         FROM pgboss.job WHERE state < 'completed' ORDER BY id`,
    ),
  };
}
