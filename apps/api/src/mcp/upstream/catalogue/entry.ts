import type { McpDefinition, McpToolStatus } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';

/** A row of `mcp_tools`, with its tool's name. */
export interface Entry {
  remoteName: string;
  toolId: string | null;
  name: string | null;
  accepted: McpDefinition | null;
  acceptedVersion: string | null;
  offered: McpDefinition | null;
  offeredVersion: string | null;
  fault: string | null;
  status: McpToolStatus;
}

export const STATUS: Sql = sql`
  CASE WHEN offered IS NULL THEN 'GONE'
       WHEN fault IS NOT NULL THEN 'UNUSABLE'
       WHEN accepted IS NULL THEN 'NEW'
       WHEN tool_id IS NULL THEN 'REMOVED'
       WHEN offered_version <> accepted_version THEN 'CHANGED'
       ELSE 'ACTIVE' END`;

export function entriesOf(serverId: string): Sql {
  return sql`SELECT mcp_tools.*, tools.name, ${STATUS} AS status
               FROM mcp_tools LEFT JOIN tools ON tools.id = tool_id
              WHERE server_id = ${serverId} AND (offered IS NOT NULL OR tool_id IS NOT NULL)
              ORDER BY remote_name`;
}

const OBSTACLES: Partial<Record<McpToolStatus, string>> = {
  CHANGED: 'it has changed on its MCP server, and is held until an administrator has reviewed that',
  UNUSABLE: 'it has changed on its MCP server, and can no longer be used',
  GONE: 'its MCP server no longer offers it',
};

/** The tool's `unavailable`. */
export function obstacleOf({ status }: Entry): string | null {
  return OBSTACLES[status] ?? null;
}
