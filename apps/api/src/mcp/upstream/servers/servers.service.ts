import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type {
  AcceptMcpTools,
  CreateMcpServer,
  Deleted,
  McpServerDetail,
  UpdateMcpServer,
} from '@signalbox/contracts';
import {
  alreadyExists,
  Audit,
  Bus,
  Clock,
  Config,
  conflict,
  Credentials,
  Database,
  explainingConstraints,
  invalid,
  Masker,
  Problem,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../../platform/index.ts';
import { ToolsService, type ToolRow } from '../../../tools/index.ts';
import { Catalogue } from '../catalogue/catalogue.ts';
import { readOffers, type Offer } from '../catalogue/offers.ts';
import type { Connection } from '../connections/connection.ts';
import { Connector } from '../connections/connector.ts';
import { causeOf } from '../connections/failures.ts';
import { SERVERS_CHANGED, ServerLinks } from '../connections/server-links.ts';
import { ServerReader } from './server-reader.ts';
import { McpServerRow, settingsOf } from './server.entity.ts';
import { changeTarget, type Target } from './target.ts';

const KIND = 'MCP server';
const CONSTRAINTS = {
  mcp_servers_name_unique: alreadyExists('name', 'An MCP server with this name already exists.'),
};

interface FirstLook {
  connection: Connection;
  doubts: number;
  offers: Offer[];
}

@Injectable()
export class McpServersService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly catalogue: Catalogue,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly connector: Connector,
    private readonly credentials: Credentials,
    private readonly links: ServerLinks,
    private readonly masker: Masker,
    private readonly reader: ServerReader,
    private readonly tools: ToolsService,
  ) {
    credentials.declareStore('mcp_servers');
  }

  /** A server that does not answer is not stored, since there would be no tools to accept. */
  async create(outer: Ctx, input: CreateMcpServer): Promise<McpServerDetail> {
    const blank = { url: input.url ?? null, command: null, args: [], credentials: {} };
    const target = changeTarget(blank, input, this.config.mcpCommands);
    const checkedAt = this.clock.now();
    const { connection, doubts, offers } = await this.firstLook(target);

    try {
      const server = await this.db.transact(outer, async (ctx) => {
        const id = randomUUID();
        const row: McpServerRow = {
          id,
          name: input.name,
          prefix: input.prefix ?? '',
          ...this.columnsOf(ctx, id, target),
          revision: 1,
          ...connection.describe(),
          error: null,
          checkedAt,
          createdAt: this.clock.now(),
        };
        await explainingConstraints(this.db.insert(ctx, McpServerRow, row), CONSTRAINTS);
        this.audit.created(ctx, 'mcp_server', settingsOf(row));
        await this.catalogue.acceptFirst(ctx, row, offers);
        this.bus.publishAfterCommit(ctx, SERVERS_CHANGED, null);
        return row;
      });
      this.links.linkTo(server).adopt(connection, doubts);
      return await this.reader.get(outer, server.id);
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** New settings are stored even if the server does not answer to them. Its status tells. */
  async update(outer: Ctx, id: string, input: UpdateMcpServer): Promise<McpServerDetail> {
    const moved = await this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, McpServerRow, KIND, id);
      if ((input.prefix ?? before.prefix) !== before.prefix)
        throw invalid('prefix', 'Cannot be changed, because agents refer to its tools by name');

      const { url, command, args } = before;
      const stored = { url, command, args, credentials: this.credentials.open(before) };
      const target = changeTarget(stored, input, this.config.mcpCommands);
      const isMoved = !isDeepStrictEqual(target, stored);
      const after = withChanges(before, {
        name: input.name,
        ...(isMoved && { ...this.columnsOf(ctx, id, target), revision: before.revision + 1 }),
      });
      await explainingConstraints(this.db.update(ctx, McpServerRow, after), CONSTRAINTS);
      await this.catalogue.updateTools(ctx, after);

      const areKept = isDeepStrictEqual(target.credentials, stored.credentials);
      this.audit.updated(ctx, 'mcp_server', {
        before: settingsOf(before),
        after: settingsOf(after),
        unseen: areKept ? {} : { credentialsChanged: true },
      });
      if (!isMoved) return undefined;
      this.bus.publishAfterCommit(ctx, SERVERS_CHANGED, null);
      return after;
    });

    if (moved) await this.links.linkTo(moved).refresh();
    return this.reader.get(outer, id);
  }

  async delete(outer: Ctx, id: string): Promise<Deleted> {
    await this.db.transact(outer, async (ctx) => {
      const server = await this.db.lockById(ctx, McpServerRow, KIND, id);
      for (const tool of await this.tools.ofSource(ctx, id)) await this.removeTool(ctx, tool);
      await this.db.repository(ctx, McpServerRow).delete({ id });
      this.audit.deleted(ctx, 'mcp_server', server);
      this.bus.publishAfterCommit(ctx, SERVERS_CHANGED, null);
    });
    this.links.forget(id);
    return { id };
  }

  async refresh(ctx: Ctx, id: string): Promise<McpServerDetail> {
    await this.links.linkTo(await this.db.rowById(ctx, McpServerRow, KIND, id)).refresh();
    return this.reader.get(ctx, id);
  }

  accept(outer: Ctx, id: string, { tools }: AcceptMcpTools): Promise<McpServerDetail> {
    return this.db.transact(outer, async (ctx) => {
      const server = await this.db.lockById(ctx, McpServerRow, KIND, id);
      const names = await this.catalogue.accept(ctx, server, tools);
      const accepted = tools.filter(({ remoteName }) => names.includes(remoteName));
      if (accepted.length > 0)
        this.audit.record(ctx, 'mcp_server.tools_accepted', server, { tools: accepted });
      return this.reader.get(ctx, id);
    });
  }

  private async firstLook(target: Target): Promise<FirstLook> {
    let connection: Connection | undefined;
    try {
      this.credentials.remember(target.credentials);
      connection = await this.connector.open(target, target.credentials);
      // Some servers add tools as soon as they know their client.
      for (let isLast = false; ; isLast = true) {
        const { doubts } = connection;
        const offers = await readOffers(await connection.listTools());
        if (isLast || connection.doubts === doubts) return { connection, doubts, offers };
      }
    } catch (error) {
      await connection?.close();
      const path = target.url === null ? 'command' : 'url';
      const message = `No MCP server could be used there: ${this.masker.maskText(causeOf(error))}`;
      throw new Problem(400, 'SERVER_UNREACHABLE', `${message}.`, { errors: [{ path, message }] });
    }
  }

  private columnsOf(
    ctx: TxCtx,
    id: string,
    { credentials, ...place }: Target,
  ): Pick<McpServerRow, 'url' | 'command' | 'args' | 'credentialNames' | 'sealedCredentials'> {
    return {
      ...place,
      credentialNames: Object.keys(credentials),
      sealedCredentials: this.credentials.seal(ctx, id, credentials),
    };
  }

  private async removeTool(ctx: TxCtx, { id, name }: ToolRow): Promise<void> {
    await this.tools.remove(ctx, id).catch((error: unknown) => {
      if (!(error instanceof Problem) || error.code !== 'IN_USE') throw error;
      throw conflict('IN_USE', `Its tool "${name}" cannot be deleted. ${error.message}`);
    });
  }
}
