import { Client, type ClientConfig } from 'pg';
import { Flight, type Outcome, type Prepared, type Statement } from './flight.ts';

/** One of the pool's connections. */
export class PooledClient extends Client {
  private readonly prepared: Prepared = new Map();
  private boarding: Flight | undefined;

  constructor(config?: ClientConfig) {
    super(config);
    // The pool stops listening for errors as it hands a client out, and TypeORM starts a moment
    // later. One in between would end the process. The client's next statement reports it.
    this.on('error', () => undefined);
  }

  /** What is sent now joins a flight that has other statements already. */
  get isBoarding(): boolean {
    return this.boarding !== undefined;
  }

  /** All that are sent before the process next waits share a flight. */
  send<Row>(statement: Statement): Promise<Outcome<Row>> {
    if (!this.boarding) {
      this.boarding = new Flight(this.prepared);
      process.nextTick(() => this.depart());
    }
    return this.boarding.add(statement);
  }

  /** TypeORM's and pg-boss's statements must not overtake those that were sent before them. */
  override query(...call: unknown[]): never {
    this.depart();
    return super.query(...(call as Parameters<Client['query']>)) as never;
  }

  /** Sends at once what is waiting for its flight. */
  depart(): void {
    const flight = this.boarding;
    this.boarding = undefined;
    if (flight) super.query(flight);
  }
}
