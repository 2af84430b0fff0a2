// What pg-boss has no call for. While a job is active, its `output` names the server that holds it.
import sql, { type Sql } from 'sql-template-tag';
import { recordsOf } from '../database/rows.ts';
import { PRESENT_SERVERS } from '../presence.ts';
import type { Job } from './stored-job.ts';

export const HEARTBEAT_MS = 3000;
/** A server that has merely lost its bus has renewed its leases within this time. */
const SILENCE_MS = HEARTBEAT_MS + 1000;

function heldBy(server: number): string {
  return JSON.stringify({ server });
}

/** The row as pg-boss's `send` and `fetch` would leave it. */
export function insertFetched(job: Job, server: number): Sql {
  return sql`
    INSERT INTO pgboss.job (id, name, data, group_id, output, state, started_on, heartbeat_on, heartbeat_seconds,
                            expire_seconds, deletion_seconds, keep_until, retry_limit, retry_delay, policy)
    SELECT ${job.id}, name, ${JSON.stringify(job.data)}, ${job.groupId ?? null}, ${heldBy(server)}, 'active', now(), now(),
           heartbeat_seconds, expire_seconds, deletion_seconds, now() + retention_seconds * interval '1 second',
           retry_limit, retry_delay, policy
      FROM pgboss.queue WHERE name = ${job.name}`;
}

/** It leaves a job that has since been delivered again. */
export function renewal(queue: string, jobs: Job[], server: number): Sql {
  const held = jobs.map(({ id, retryCount }) => ({ id, retryCount }));
  return sql`
    UPDATE pgboss.job SET heartbeat_on = now(), output = ${heldBy(server)}
     WHERE name = ${queue} AND id = ANY(${held.map(({ id }) => id)}) AND state = 'active'
       AND (id, retry_count) IN (SELECT * FROM ${recordsOf(held, 'held (id uuid, "retryCount" integer)')})`;
}

/** The jobs of servers that are both absent and silent. One that is absent itself finds none. */
export function orphans(queues: string[], server: number): Sql {
  return sql`
    WITH present AS (${PRESENT_SERVERS})
    SELECT id, name, retry_count FROM pgboss.job
     WHERE name = ANY(${queues}) AND state = 'active'
       AND heartbeat_on < now() - ${SILENCE_MS} * interval '1 millisecond'
       AND (output->>'server')::integer NOT IN (TABLE present) AND ${server} IN (TABLE present)`;
}
