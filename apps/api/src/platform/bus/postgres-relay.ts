import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { Client } from 'pg';
import { z } from 'zod';
import { WATCHFUL_CONNECTION } from '../database/connection-settings.ts';
import { jsonOrText } from '../json/read.ts';
import type { Logger } from '../logger.ts';
import { PRESENT_SERVERS, type Presence } from '../presence.ts';
import type { Bus, Relay } from './bus.ts';
import { HINTS_LOST } from './channels.ts';

const RECONNECT_DELAY_MS = 500;
/** A busy server's hints wait this long to share a statement. A quiet one's leave at once. */
const PAUSE_BETWEEN_SENDS_MS = 20;
/** Nobody subscribes. It tells a server that was alone that it no longer is. */
const ARRIVAL = 'arrival';
const envelopeSchema = z.tuple([z.string(), z.string(), z.unknown()]);

/**
 * Joins the buses of all servers with LISTEN and NOTIFY, on a connection of its own. A NOTIFY
 * inside the changing transaction would make all commits queue on one lock.
 */
export class PostgresRelay implements Relay {
  private readonly serverId = randomUUID();
  private client: Client | undefined;
  private outbox: string[] = [];
  private sending: Promise<void> | undefined;
  private reconnect: NodeJS.Timeout | undefined;
  private closed = false;
  /** No other server has been seen, so there is nobody to send to. */
  private isAlone = true;

  constructor(
    private readonly databaseUrl: string,
    private readonly bus: Bus,
    private readonly presence: Presence,
    private readonly logger: Logger,
  ) {}

  async connect(): Promise<void> {
    const client = new Client({
      connectionString: this.databaseUrl,
      application_name: 'signalbox bus',
      ...WATCHFUL_CONNECTION,
    });
    client.on('notification', ({ payload }) => this.receive(payload ?? ''));
    client.on('error', (error) => this.logger.error('The bus lost its connection', error));
    client.once('end', () => this.reconnectSoon());

    await client.connect();
    try {
      // Hints need not survive a crash, so they need not wait for the disk.
      await client.query(
        `SET synchronous_commit = off; LISTEN signalbox; ${this.presence.statement}`,
      );
      // Of two servers that arrive together, at least one sees the other here.
      const { rows: present } = await client.query(PRESENT_SERVERS.text, PRESENT_SERVERS.values);
      if (present.length > 1) this.isAlone = false;
    } catch (error) {
      // A standby that is not yet promoted takes the connection, and refuses to listen.
      await client.end();
      throw error;
    }
    if (this.closed) return client.end();
    this.client = client;
    this.presence.connected();
    this.send(ARRIVAL, null);
  }

  send(channel: string, message: unknown): void {
    if (!this.client || this.isAlone) return;
    this.outbox.push(JSON.stringify([this.serverId, channel, message]));
    this.sending ??= this.flush();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.reconnect);
    await this.sending;
    await this.client?.end();
  }

  private async flush(): Promise<void> {
    // The messages of one commit then share a statement.
    await new Promise(setImmediate);
    while (this.outbox.length > 0) {
      const batch = this.outbox;
      this.outbox = [];
      try {
        await this.client?.query({
          name: 'notify',
          text: `SELECT pg_notify('signalbox', unnest($1::text[]))`,
          values: [batch],
        });
      } catch (error) {
        this.logger.error('The bus could not send', error);
      }
      await delay(PAUSE_BETWEEN_SENDS_MS);
    }
    this.sending = undefined;
  }

  private receive(payload: string): void {
    if (payload.startsWith(`["${this.serverId}"`)) return;
    const envelope = envelopeSchema.safeParse(jsonOrText(payload));
    if (!envelope.success) return;
    this.isAlone = false;
    const [, channel, message] = envelope.data;
    this.bus.deliver(channel, message);
  }

  private reconnectSoon(): void {
    this.client = undefined;
    this.presence.disconnected();
    if (this.closed) return;
    this.reconnect = setTimeout(() => {
      this.connect().then(
        () => this.bus.publish(HINTS_LOST, null),
        // A failed attempt ends its client, which brings us back here.
        () => undefined,
      );
    }, RECONNECT_DELAY_MS);
  }
}
