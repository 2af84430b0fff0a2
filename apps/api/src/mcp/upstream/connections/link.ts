import { MINUTE, type Clock } from '../../../platform/index.ts';
import { readOffers, type Offer } from '../catalogue/offers.ts';
import { ConnectionLostError, NotRunError } from '../transports/messages.ts';
import { RETRY_AFTER_MS, type Connection } from './connection.ts';
import { causeOf, isTimeout } from './failures.ts';

const REFRESH_EVERY_MS = 5 * MINUTE;

/** What one look at a server found. */
export type Sighting = { at: Date } & (
  | { error: string }
  | ({ error: null; offers: Offer[] } & ReturnType<Connection['describe']>)
);

interface LinkParts {
  clock: Clock;
  open: () => Promise<Connection>;
  store: (sighting: Sighting) => Promise<void>;
  retire: (connection: Connection) => void;
}

/** This process's tie to one server: its connection, and whether its tools are known to be as stored. */
export class Link {
  private connection: Connection | undefined;
  /** The connection's doubts that a stored listing has settled. */
  private settledDoubts = -1;
  private dueAt = new Date(0);
  private error: string | null = null;
  private isClosed = false;
  private running: Promise<void> | undefined;
  private next: Promise<void> | undefined;

  constructor(
    readonly revision: number,
    private readonly parts: LinkParts,
  ) {}

  /** The connection, if a call can go out on it without a look at the tools first. */
  get ready(): Connection | undefined {
    const { connection } = this;
    return connection?.isOpen && connection.doubts === this.settledDoubts ? connection : undefined;
  }

  get isDue(): boolean {
    if (this.running) return false;
    const isInDoubt = this.connection?.isOpen === true && !this.ready;
    return isInDoubt || this.parts.clock.now() >= this.dueAt;
  }

  /** Takes over a connection whose tools have just been stored. */
  adopt(connection: Connection, settledDoubts: number): void {
    if (this.running || this.connection || this.isClosed) return this.parts.retire(connection);
    this.connection = connection;
    this.settledDoubts = settledDoubts;
    this.dueAt = this.parts.clock.fromNow(REFRESH_EVERY_MS);
  }

  /** Resolves once a listing that began after this moment, or its failure, is stored. */
  refresh(): Promise<void> {
    if (this.running) {
      this.next ??= this.running
        .catch(() => undefined)
        .then(() => {
          this.next = undefined;
          return this.refresh();
        });
      return this.next;
    }
    this.running = this.look().finally(() => {
      this.running = undefined;
    });
    return this.running;
  }

  async connect(): Promise<Connection> {
    await this.refresh();
    if (this.error !== null) throw new NotRunError(this.error);
    if (!this.connection) throw new ConnectionLostError('its settings have just changed');
    return this.connection;
  }

  /** Calls under way on the connection still finish. */
  private drop(): void {
    const { connection } = this;
    if (!connection) return;
    this.connection = undefined;
    this.settledDoubts = -1;
    this.parts.retire(connection);
  }

  close(): void {
    this.isClosed = true;
    this.drop();
  }

  private async look(): Promise<void> {
    const { clock, store } = this.parts;
    const at = clock.now();
    this.dueAt = clock.fromNow(RETRY_AFTER_MS);

    const found = await this.list().catch((error: unknown) => causeOf(error));
    if (this.isClosed) return;
    if (typeof found === 'string') {
      this.error = found;
      this.dueAt = clock.fromNow(RETRY_AFTER_MS);
      return store({ at, error: found });
    }

    const { connection, doubts, offers } = found;
    await store({ at, error: null, offers, ...connection.describe() });
    this.error = null;
    if (connection === this.connection) this.settledDoubts = doubts;
    this.dueAt = clock.fromNow(connection.hasLostWatch ? RETRY_AFTER_MS : REFRESH_EVERY_MS);
  }

  private async list(): Promise<{ connection: Connection; doubts: number; offers: Offer[] }> {
    if (!this.connection?.isOpen) this.drop();
    const reused = this.connection;
    if (this.isClosed) throw new NotRunError('its settings have just changed');
    const connection = reused ?? (await this.parts.open());
    this.connection = connection;

    try {
      if (this.isClosed) throw new NotRunError('its settings have just changed');
      const { doubts } = connection;
      return { connection, doubts, offers: await readOffers(await connection.listTools()) };
    } catch (error) {
      // A program that does one thing at a time may only be busy with a call.
      if (!isTimeout(error) || !connection.isBusy) this.drop();
      if (!reused || isTimeout(error)) throw error;
      return this.list();
    }
  }
}
