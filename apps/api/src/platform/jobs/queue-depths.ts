import sql from 'sql-template-tag';

export interface QueueDepth {
  queue: string;
  /** Due, and on no server yet. */
  waiting: number;
  /** Not yet due. */
  deferred: number;
  running: number;
  /** How long the oldest waiting job has been due. */
  oldestWaitSeconds: number;
  /** Running, by a server that has stopped renewing its lease. */
  abandoned: number;
}

/** A `QueueDepth` for every queue, across all servers. */
export const QUEUE_DEPTHS = sql`
  SELECT queue.name AS queue,
         count(*) FILTER (WHERE state < 'active' AND start_after <= now())::integer AS waiting,
         count(*) FILTER (WHERE state < 'active' AND start_after > now())::integer AS deferred,
         count(*) FILTER (WHERE state = 'active')::integer AS running,
         greatest(extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active')), 0)::float8
           AS "oldestWaitSeconds",
         count(*) FILTER (WHERE state = 'active' AND heartbeat_on < now() - interval '1 minute')::integer
           AS abandoned
    FROM pgboss.queue
    LEFT JOIN pgboss.job ON job.name = queue.name AND state <= 'active'
   WHERE queue.name !~ '^__pgboss'
   GROUP BY queue.name
   ORDER BY queue.name`;
