import { Injectable } from '@nestjs/common';
import type { AcceptMcpTools, McpDefinition, ToolSource } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Bus,
  conflict,
  Database,
  invalid,
  LIST_CHANGES,
  Masker,
  SYSTEM,
  type TxCtx,
} from '../../../platform/index.ts';
import { ToolRegistry, ToolsService, type ToolRow } from '../../../tools/index.ts';
import type { Sighting } from '../connections/link.ts';
import type { McpServerRow } from '../servers/server.entity.ts';
import { entriesOf, obstacleOf, type Entry } from './entry.ts';
import { checkableSchema, isHigher, suggestedTier, type Offer } from './offers.ts';
import { chooseNames } from './tool-names.ts';

/**
 * Keeps what servers offer apart from the registry, which holds only what an administrator has
 * accepted. So no model reads a description that nobody has seen. Lock the server's row first.
 */
@Injectable()
export class Catalogue {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly masker: Masker,
    private readonly registry: ToolRegistry,
    private readonly tools: ToolsService,
  ) {}

  /** Stores a look at a server, unless a later one or a change of its settings came first. */
  store({ id, revision }: McpServerRow, sighting: Sighting): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const server = await this.db.first<McpServerRow>(
        ctx,
        sql`UPDATE mcp_servers SET checked_at = ${sighting.at}
             WHERE id = ${id} AND revision = ${revision} AND checked_at <= ${sighting.at}
         RETURNING *`,
      );
      if (!server) return;
      await this.noteState(ctx, server, sighting);
      if (sighting.error !== null) return;

      const changes = await this.noteOffers(ctx, server, sighting.offers);
      if (changes.length === 0) return;
      await this.updateTools(ctx, server);
      this.audit.record(ctx, 'mcp_server.tools_changed', server, { tools: changes });
    });
  }

  /** Registering a server accepts the tools that it has then. */
  async acceptFirst(ctx: TxCtx, server: McpServerRow, offers: Offer[]): Promise<void> {
    await this.noteOffers(ctx, server, offers);
    const usable = offers.filter(({ fault }) => fault === null);
    await this.accept(ctx, server, usable);
  }

  /** Gives the names of those that were not accepted already. */
  async accept(ctx: TxCtx, server: McpServerRow, seen: AcceptMcpTools['tools']): Promise<string[]> {
    const entries = await this.db.query<Entry>(ctx, entriesOf(server.id));
    const chosen = new Set(seen.map((each, index) => entrySeen(entries, each, index)));
    const pending = [...chosen].filter(({ status }) => status !== 'ACTIVE');

    const unnamed = pending.filter(({ name }) => name === null).map((entry) => entry.remoteName);
    const names = chooseNames(server, unnamed, await this.registry.takenNames(ctx));
    const existing = await this.tools.ofSource(ctx, server.id);

    for (const { remoteName, name, toolId, accepted, offered } of pending) {
      const definition = offered as McpDefinition;
      const before = existing.find(({ id }) => id === toolId);
      const tool = await this.tools.put(ctx, {
        name: name ?? names.get(remoteName) ?? remoteName,
        description: definition.description,
        inputSchema: checkableSchema(definition.inputSchema),
        source: sourceOf(server, remoteName),
        unavailable: null,
        ...cautionFor(definition, before && accepted ? { tool: before, accepted } : undefined),
      });
      await this.db.query(
        ctx,
        sql`UPDATE mcp_tools
               SET tool_id = ${tool.id}, accepted = offered, accepted_version = offered_version
             WHERE server_id = ${server.id} AND remote_name = ${remoteName}`,
      );
    }
    return pending.map((entry) => entry.remoteName);
  }

  /** Holds or releases each of the server's tools, and keeps the server's name on them. */
  async updateTools(ctx: TxCtx, server: McpServerRow): Promise<void> {
    const entries = await this.db.query<Entry>(ctx, entriesOf(server.id));
    for (const tool of await this.tools.ofSource(ctx, server.id)) {
      const entry = entries.find(({ toolId }) => toolId === tool.id);
      if (!entry) continue;
      const unavailable = obstacleOf(entry);
      if (unavailable === tool.unavailable && server.name === tool.source?.name) continue;

      const { name, description, inputSchema } = tool;
      const source = sourceOf(server, entry.remoteName);
      await this.tools.put(ctx, { name, description, inputSchema, source, unavailable });
    }
  }

  private async noteState(ctx: TxCtx, server: McpServerRow, sighting: Sighting): Promise<void> {
    const { software, protocolVersion } = sighting.error === null ? sighting : server;
    const error = sighting.error && this.masker.maskText(sighting.error);
    const changed = await this.db.first(
      ctx,
      sql`UPDATE mcp_servers
             SET software = ${software}, protocol_version = ${protocolVersion}, error = ${error}
           WHERE id = ${server.id} AND (software, protocol_version, error)
                 IS DISTINCT FROM (${software}, ${protocolVersion}, ${error})
       RETURNING id`,
    );
    if (changed) this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'resources');
  }

  /** Gives the names of those that appeared, changed or vanished. */
  private async noteOffers(ctx: TxCtx, { id }: McpServerRow, offers: Offer[]): Promise<string[]> {
    const known = await this.db.query<Pick<Entry, 'remoteName' | 'offeredVersion' | 'fault'>>(
      ctx,
      sql`SELECT remote_name, offered_version, fault FROM mcp_tools
           WHERE server_id = ${id} AND offered IS NOT NULL`,
    );
    const unmatched = new Map(known.map((entry) => [entry.remoteName, entry]));

    const changed: string[] = [];
    for (const { remoteName, definition, version, fault } of offers) {
      const before = unmatched.get(remoteName);
      unmatched.delete(remoteName);
      if (before?.offeredVersion === version && before.fault === fault) continue;
      changed.push(remoteName);
      await this.db.query(
        ctx,
        sql`INSERT INTO mcp_tools (server_id, remote_name, offered, offered_version, fault)
            VALUES (${id}, ${remoteName}, ${JSON.stringify(definition)}, ${version}, ${fault})
            ON CONFLICT (server_id, remote_name) DO UPDATE
            SET offered = excluded.offered, offered_version = excluded.offered_version,
                fault = excluded.fault`,
      );
    }

    const vanished = [...unmatched.keys()];
    if (vanished.length === 0) return changed;
    const ofVanished = sql`server_id = ${id} AND remote_name = ANY(${vanished})`;
    await this.db.query(ctx, sql`DELETE FROM mcp_tools WHERE ${ofVanished} AND tool_id IS NULL`);
    await this.db.query(
      ctx,
      sql`UPDATE mcp_tools SET offered = NULL, offered_version = NULL, fault = NULL
           WHERE ${ofVanished}`,
    );
    return [...changed, ...vanished];
  }
}

function sourceOf({ id, name }: McpServerRow, remoteName: string): ToolSource {
  return { type: 'MCP', id, name, remoteName };
}

function entrySeen(entries: Entry[], seen: AcceptMcpTools['tools'][number], index: number): Entry {
  const { remoteName, version } = seen;
  const entry = entries.find((each) => each.remoteName === remoteName);
  if (!entry)
    throw invalid(`tools.${index}.remoteName`, `The server has no tool named "${remoteName}"`);
  if (entry.offeredVersion !== version) {
    const detail = `The server no longer offers this version of "${remoteName}". Review it again.`;
    throw conflict('VERSION_CHANGED', detail);
  }
  if (entry.fault !== null)
    throw conflict('UNUSABLE', `"${remoteName}" cannot be accepted. ${entry.fault}.`);
  return entry;
}

/** Annotations are the server's own claim. After the first tier, they can only add caution. */
function cautionFor(
  definition: McpDefinition,
  before: { tool: ToolRow; accepted: McpDefinition } | undefined,
): Partial<Pick<ToolRow, 'permission' | 'requireApproval'>> {
  const tier = suggestedTier(definition);
  if (before && !isHigher(tier, suggestedTier(before.accepted))) return {};
  return {
    ...((!before || isHigher(tier, before.tool.permission)) && { permission: tier }),
    ...(tier === 'admin' && { requireApproval: true }),
  };
}
