// Jobs as a backup holds them: in columns of their own, since pg-boss's tables change with its version.
import { getConstructionPlans } from 'pg-boss';
import type { QueryRunner } from 'typeorm';
import { QUEUE_OPTIONS } from './queue-options.ts';

/** Every column is text. A job that is running counts as due, since its server will not be there. */
export const PENDING_JOBS = `
  SELECT id::text, name, data::text, group_id, created_on::text,
         (CASE WHEN start_after > now() THEN start_after END)::text
    FROM pgboss.job WHERE state IN ('created', 'retry', 'active')`;

export async function hasJobTables(runner: QueryRunner): Promise<boolean> {
  const found = (await runner.query(
    `SELECT WHERE to_regclass('pgboss.job') IS NOT NULL`,
  )) as unknown[];
  return found.length > 0;
}

/** In the caller's transaction, which pg-boss's own start would commit. */
export async function createJobTables(runner: QueryRunner): Promise<void> {
  await runner.query(getConstructionPlans('pgboss').replaceAll(/^\s*(BEGIN|COMMIT);\s*$/gm, ''));
}

/** Takes rows of `PENDING_JOBS`. */
export async function insertPendingJobs(
  runner: QueryRunner,
  rows: (string | null)[][],
): Promise<void> {
  for (const queue of new Set(rows.map(([, name]) => name))) {
    await runner.query('SELECT pgboss.create_queue($1, $2)', [
      queue,
      JSON.stringify({ policy: 'standard', ...QUEUE_OPTIONS }),
    ]);
  }
  await runner.query(
    `INSERT INTO pgboss.job (id, name, data, group_id, created_on, start_after, keep_until,
                             heartbeat_seconds, expire_seconds, deletion_seconds, retry_limit,
                             retry_delay, policy)
     SELECT (job->>0)::uuid, name, (job->>2)::jsonb, job->>3, (job->>4)::timestamptz,
            coalesce((job->>5)::timestamptz, now()),
            now() + retention_seconds * interval '1 second', heartbeat_seconds,
            expire_seconds, deletion_seconds, retry_limit, retry_delay, policy
       FROM jsonb_array_elements($1) AS job JOIN pgboss.queue ON name = job->>1`,
    [JSON.stringify(rows)],
  );
}
