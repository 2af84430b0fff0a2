import sql from 'sql-template-tag';
import { pause } from '../bus/wait.ts';
import { SYSTEM } from '../context.ts';
import type { Database } from '../database/database.ts';
import type { Logger } from '../logger.ts';

export const POLL_MS = 1000;
/** Jobs that fall due this close together share a wake. */
const STEP_MS = 50;

interface Due {
  name: string;
  inMs: number;
}

interface Poll {
  db: Database;
  logger: Logger;
  queues: string[];
  wake: (queue: string) => void;
  /** Takes jobs from servers that have died. */
  reclaim: () => Promise<void>;
  stopping: AbortSignal;
}

/** Finds the jobs that nobody announced: put off, taken from a dead server, or their hint lost. */
export async function pollUntilStopped({
  db,
  logger,
  queues,
  wake,
  reclaim,
  stopping,
}: Poll): Promise<void> {
  while (!stopping.aborted) {
    try {
      for (const { name, inMs } of await dueSoon(db, queues)) setTimeout(wake, inMs, name).unref();
      await reclaim();
    } catch (error) {
      logger.error('The queues could not be looked at', error);
    }
    await pause(POLL_MS, stopping);
  }
}

/** One statement for all queues, since an idle worker does little else. */
function dueSoon(db: Database, queues: string[]): Promise<Due[]> {
  return db.query(
    SYSTEM,
    sql`SELECT DISTINCT name, (ceil(greatest(wait_ms, 0) / ${STEP_MS}) * ${STEP_MS})::integer AS in_ms
          FROM pgboss.job, LATERAL (SELECT extract(epoch FROM start_after - now()) * 1000 AS wait_ms) due
         WHERE name = ANY(${queues}) AND state < 'active' AND NOT blocked
           AND start_after < now() + ${POLL_MS + STEP_MS} * interval '1 millisecond'`,
  );
}
