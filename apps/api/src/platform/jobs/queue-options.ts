import sql, { type Sql } from 'sql-template-tag';
import type { Job } from './stored-job.ts';

export const QUEUE_OPTIONS = {
  // The lease: a job whose server has been silent for this long goes to another.
  heartbeatSeconds: 10,
  expireInSeconds: 12 * 3600,
  // The worker decides when to give up, and tells the job's handler.
  retryLimit: 1000,
  retryDelay: 0,
  retentionSeconds: 3650 * 86_400,
  deleteAfterSeconds: 600,
};

/** The row as pg-boss's `send` and `fetch` would leave it. It has no call that does both. */
export function insertFetched(job: Job): Sql {
  return sql`
    INSERT INTO pgboss.job (id, name, data, group_id, state, started_on, heartbeat_on, heartbeat_seconds,
                            expire_seconds, deletion_seconds, keep_until, retry_limit, retry_delay, policy)
    SELECT ${job.id}, name, ${JSON.stringify(job.data)}, ${job.groupId ?? null}, 'active', now(), now(),
           heartbeat_seconds, expire_seconds, deletion_seconds, now() + retention_seconds * interval '1 second',
           retry_limit, retry_delay, policy
      FROM pgboss.queue WHERE name = ${job.name}`;
}
