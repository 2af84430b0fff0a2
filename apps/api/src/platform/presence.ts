import { randomInt } from 'node:crypto';
import sql, { type Sql } from 'sql-template-tag';
import { SECOND } from './clock.ts';

/** The first of an advisory lock's two keys. The second is a server's number. */
const LOCK_CLASS = 0x73_62_78;
/** After a restart of Postgres, the other servers get this long to connect again too. */
const SETTLING_MS = 2 * SECOND;

/** A query for the numbers of the servers that are connected to this database. */
export const PRESENT_SERVERS: Sql = sql`
  SELECT objid::integer FROM pg_locks
   WHERE locktype = 'advisory' AND classid = ${LOCK_CLASS} AND objsubid = 2
     AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;

/**
 * Shows the other servers that this one lives, by a lock that its bus's connection holds. A
 * process that is killed closes its connections, so that is known long before a lease runs out.
 */
export class Presence {
  readonly number: number = randomInt(1, 2 ** 31);
  /** For the bus's connection. */
  readonly statement: string = `SELECT pg_advisory_lock_shared(${LOCK_CLASS}, ${this.number})`;
  private connectedAt = Infinity;

  /** Whether a server that is absent now can be taken for dead. */
  get isSettled(): boolean {
    return performance.now() - this.connectedAt >= SETTLING_MS;
  }

  connected(): void {
    this.connectedAt = performance.now();
  }

  disconnected(): void {
    this.connectedAt = Infinity;
  }
}
