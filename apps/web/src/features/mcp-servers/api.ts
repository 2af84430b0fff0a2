import type { McpCommand, McpServer, McpServerDetail, McpTool } from '@signalbox/contracts';
import { path } from '../../lib/api.ts';
import { change, liveQuery, resourcesQuery, type Query } from '../../lib/queries.ts';

export const serversQuery: Query<McpServer[]> = resourcesQuery('/mcp-servers');
export const commandsQuery: Query<McpCommand[]> = resourcesQuery('/mcp-servers/commands');

export function serverQuery(id: string): Query<McpServerDetail> {
  return liveQuery('resources', path`/mcp-servers/${id}`);
}

export function refreshServer(id: string): Promise<McpServerDetail> {
  return change('resources', 'POST', path`/mcp-servers/${id}/refresh`);
}

export function acceptTools(id: string, seen: McpTool[]): Promise<McpServerDetail> {
  const tools = seen.map(({ remoteName, version }) => ({ remoteName, version }));
  return change('resources', 'POST', path`/mcp-servers/${id}/accept`, { tools });
}
