import { Injectable } from '@nestjs/common';
import type { List, ListQuery, McpServer, McpServerDetail, McpTool } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, listPage, notFound, type Ctx } from '../../../platform/index.ts';
import { entriesOf, STATUS, type Entry } from '../catalogue/entry.ts';
import { suggestedTier } from '../catalogue/offers.ts';
import { renamingNote } from '../catalogue/tool-names.ts';
import { settingsOf, type McpServerRow } from './server.entity.ts';

type CountedRow = McpServerRow & Pick<McpServer, 'toolCount' | 'reviewCount'>;

const COUNTED = sql`
  mcp_servers, LATERAL (
    SELECT count(tool_id) AS tool_count,
           count(*) FILTER (WHERE ${STATUS} IN ('NEW', 'CHANGED')) AS review_count
      FROM mcp_tools WHERE server_id = mcp_servers.id
  ) AS counts`;

@Injectable()
export class ServerReader {
  constructor(private readonly db: Database) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<McpServer>> {
    return listPage(this.db, ctx, query, { from: COUNTED, orderBy: ['name'], toItem: toServer });
  }

  async get(ctx: Ctx, id: string): Promise<McpServerDetail> {
    const row = await this.db.first<CountedRow>(
      ctx,
      sql`SELECT * FROM ${COUNTED} WHERE id = ${id}`,
    );
    if (!row) throw notFound('MCP server', id);
    const entries = await this.db.query<Entry>(ctx, entriesOf(id));
    return { ...toServer(row), tools: entries.map((entry) => toTool(row, entry)) };
  }
}

function toServer(row: CountedRow): McpServer {
  return {
    ...settingsOf(row),
    status: row.error === null ? 'CONNECTED' : 'UNREACHABLE',
    error: row.error,
    software: row.software,
    protocolVersion: row.protocolVersion,
    toolCount: row.toolCount,
    reviewCount: row.reviewCount,
    checkedAt: row.checkedAt.toISOString(),
    createdAt: row.createdAt.toISOString(),
  };
}

function toTool(server: McpServerRow, entry: Entry): McpTool {
  const { remoteName, name, toolId, status, accepted, offered } = entry;
  return {
    remoteName,
    name,
    toolId,
    status,
    note: entry.fault ?? (name && renamingNote(server, remoteName, name)),
    accepted,
    offered,
    version: entry.offeredVersion,
    suggestedPermission: offered && suggestedTier(offered),
  };
}
