import type { ClientConfig } from 'pg';
import { SECOND } from '../clock.ts';

/** For every connection to a Postgres, which may go away without a word, as in a failover. */
export const WATCHFUL_CONNECTION: ClientConfig = {
  connectionTimeoutMillis: 10 * SECOND,
  keepAlive: true,
  // Linux would send its first probe after two hours.
  keepAliveInitialDelayMillis: 10 * SECOND,
};
