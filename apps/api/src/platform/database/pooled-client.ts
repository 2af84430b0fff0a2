import { Client, type ClientConfig } from 'pg';

/**
 * The pool stops listening for a client's errors as it hands it out, and TypeORM starts a moment
 * later. An error in between, as from a Postgres that is shutting down, would end the process.
 */
export class PooledClient extends Client {
  constructor(config?: ClientConfig) {
    super(config);
    // The client's next statement fails, and that is reported.
    this.on('error', () => undefined);
  }
}
