import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  Bus,
  Clock,
  Credentials,
  Database,
  Housekeeping,
  Logger,
  MINUTE,
  SECOND,
  Shutdown,
  SYSTEM,
  type Channel,
} from '../../../platform/index.ts';
import { Catalogue } from '../catalogue/catalogue.ts';
import type { McpServerRow } from '../servers/server.entity.ts';
import { NotRunError } from '../transports/messages.ts';
import type { Connection } from './connection.ts';
import { Connector } from './connector.ts';
import { Link } from './link.ts';

/** A server was registered, changed or deleted. */
export const SERVERS_CHANGED: Channel<null> = { name: 'mcp-servers-changed' };

/** Keeps a link to every registered server, and has each look at its tools when that is due. */
@Injectable()
export class ServerLinks implements BeforeApplicationShutdown {
  private readonly links = new Map<string, Link>();
  private readonly retiring = new Set<Connection>();
  private reloadAt = 0;

  constructor(
    private readonly db: Database,
    private readonly catalogue: Catalogue,
    private readonly clock: Clock,
    private readonly connector: Connector,
    private readonly credentials: Credentials,
    private readonly housekeeping: Housekeeping,
    private readonly logger: Logger,
    private readonly shutdown: Shutdown,
    bus: Bus,
  ) {
    bus.subscribe(SERVERS_CHANGED, () => {
      if (!shutdown.signal.aborted) this.reload().catch((error: unknown) => this.report(error));
    });
  }

  /** The server's connection, if a call can go out on it at once. */
  readyConnection(serverId: string): Connection | undefined {
    return this.links.get(serverId)?.ready;
  }

  /** The link for the server's settings as they are stored now. */
  async load(serverId: string): Promise<Link> {
    const server = await this.db.first<McpServerRow>(
      SYSTEM,
      sql`SELECT * FROM mcp_servers WHERE id = ${serverId}`,
    );
    if (!server) throw new NotRunError('it has been deleted');
    return this.linkTo(server);
  }

  linkTo(server: McpServerRow): Link {
    const known = this.links.get(server.id);
    if (known && known.revision >= server.revision) return known;

    known?.close();
    const link = new Link(server.revision, {
      clock: this.clock,
      open: () => this.connector.open(server, this.credentials.open(server)),
      store: async (sighting) => {
        if (!this.shutdown.signal.aborted) await this.catalogue.store(server, sighting);
      },
      retire: (connection) => this.retire(connection),
    });
    this.links.set(server.id, link);
    return link;
  }

  forget(serverId: string): void {
    this.links.get(serverId)?.close();
    this.links.delete(serverId);
  }

  @Interval(SECOND)
  tick(): Promise<void> {
    return this.housekeeping.run('MCP servers', async () => {
      if (Date.now() >= this.reloadAt) await this.reload();
      for (const link of this.links.values()) {
        // Not awaited, so that a slow server delays no other.
        if (link.isDue) link.refresh().catch((error: unknown) => this.report(error));
      }
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    for (const link of this.links.values()) link.close();
    await Promise.all([...this.retiring].map((connection) => connection.close()));
  }

  private async reload(): Promise<void> {
    this.reloadAt = Date.now() + MINUTE;
    const gone = new Set(this.links.keys());
    for (const server of await this.db.query<McpServerRow>(
      SYSTEM,
      sql`SELECT * FROM mcp_servers`,
    )) {
      gone.delete(server.id);
      this.linkTo(server);
    }
    for (const id of gone) this.forget(id);
  }

  private retire(connection: Connection): void {
    this.retiring.add(connection);
    void connection
      .retire()
      .catch((error: unknown) => this.report(error))
      .finally(() => this.retiring.delete(connection));
  }

  private report(error: unknown): void {
    this.logger.error('The link to an MCP server failed', error);
  }
}
