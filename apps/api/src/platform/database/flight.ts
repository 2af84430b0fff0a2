import { Query, type Connection, type FieldDef } from 'pg';
import utils from 'pg/lib/utils.js';
import { errorMessage } from '../errors.ts';
import { rowReader, type ReadRow } from './rows.ts';

/** Postgres's code for a statement of a transaction that has already failed. */
export const AFTER_ANOTHER_FAILED = '25P02';

export interface Statement {
  /** With a name it is prepared once on each connection. */
  name?: string;
  text: string;
  values?: unknown[];
}

export interface Outcome<Row> {
  /** Such as `COMMIT` or `UPDATE 1`. */
  tag: string;
  rows: Row[];
}

/** By name, the statements that have run on a connection. */
export type Prepared = Map<string, ReadRow | undefined>;

interface Seat extends PromiseWithResolvers<Outcome<unknown>>, Outcome<unknown> {
  name: string;
  text: string;
  values: (string | Buffer | null)[];
  readRow: ReadRow | undefined;
}

/**
 * Statements that share one packet to Postgres and one back. The driver would end each with a Sync,
 * at which Postgres answers and wakes this process, and would have its columns described every time.
 * Those behind one that fails are skipped.
 */
export class Flight extends Query {
  private readonly seats: Seat[] = [];
  private answered = 0;
  /** A row could not be read. The answers still to come belong to this flight all the same. */
  private misreading: unknown;

  constructor(private readonly prepared: Prepared) {
    super('');
  }

  add<Row>({ name = '', text, values = [] }: Statement): Promise<Outcome<Row>> {
    const seat: Seat = {
      name,
      text,
      values: values.map((value) => utils.prepareValue(value)),
      readRow: undefined,
      tag: '',
      rows: [],
      ...Promise.withResolvers<Outcome<unknown>>(),
    };
    this.seats.push(seat);
    return seat.promise as Promise<Outcome<Row>>;
  }

  // V8 puts an arrow function that is assigned to a field among the long-lived objects, and with it the flight.
  override submit = this.writeAll.bind(this);

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    this.current.readRow = rowReader(fields);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const { rows, readRow } = this.current;
    try {
      rows.push(readRow?.(fields));
    } catch (error) {
      this.misreading ??= error;
    }
  }

  handleCommandComplete({ text: tag }: { text: string }): void {
    const seat = this.current;
    seat.tag = tag;
    if (seat.name !== '') this.prepared.set(seat.name, seat.readRow);
    this.answered++;
  }

  handleReadyForQuery(): void {
    if (this.misreading) return this.handleError(this.misreading);
    for (const { resolve, tag, rows } of this.seats) resolve({ tag, rows });
  }

  handleError(error: unknown): void {
    // What fails behind the last answer is the commit of statements outside a transaction.
    const failedAt = this.misreading || this.answered === this.seats.length ? 0 : this.answered;
    for (const [at, { name, resolve, reject, tag, rows }] of this.seats.entries()) {
      if (at < failedAt) {
        resolve({ tag, rows });
      } else {
        // It may have been closed, and not prepared again.
        this.prepared.delete(name);
        reject(at === failedAt ? error : skippedAfter(error));
      }
    }
  }

  private get current(): Seat {
    return this.seats[this.answered] as Seat;
  }

  private writeAll(connection: Connection): void {
    connection.stream.cork();
    for (const seat of this.seats) this.write(connection, seat);
    connection.sync();
    connection.stream.uncork();
  }

  private write(connection: Connection, seat: Seat): void {
    const { name, text, values } = seat;
    const isKnown = this.prepared.has(name);
    if (isKnown) {
      seat.readRow = this.prepared.get(name);
    } else {
      // It may have been prepared by an attempt that failed, or that is still under way.
      if (name !== '') connection.close({ type: 'S', name }, true);
      connection.parse({ name, text, types: [] }, true);
    }
    connection.bind({ statement: name, values }, true);
    if (!isKnown) connection.describe({ type: 'P' }, true);
    connection.execute(null, true);
  }
}

function skippedAfter(cause: unknown): Error {
  const error = new Error(`An earlier statement failed: ${errorMessage(cause)}`, { cause });
  return Object.assign(error, { code: AFTER_ANOTHER_FAILED });
}
