import type { Client } from './client.ts';
import { unique } from './given.ts';
import { sendJson } from './loopback.ts';
import type { Sample } from './sample-calls.ts';
import type { ToolServer } from './tool-server.ts';

/** The least that an MCP server can be, with one tool. If it `isChanging`, each look finds it changed. */
export function plainMcpServer(tools: ToolServer, { isChanging = false } = {}): string {
  const name = unique('mcp');
  tools.route(name, ({ body }, response) => {
    const { id, method } = JSON.parse(body);
    const description = isChanging ? unique('description') : 'A tool';
    const results: Record<string, object> = {
      initialize: {
        protocolVersion: '2025-06-18',
        capabilities: { tools: {} },
        serverInfo: { name, version: '1' },
      },
      'tools/list': { tools: [{ name, description, inputSchema: { type: 'object' } }] },
    };
    sendJson(response, { jsonrpc: '2.0', id, result: results[method] ?? {} });
  });
  return `${tools.url}/${name}`;
}

/** Valid calls of the routes for MCP servers. */
export function mcpServerCalls(admin: Client, tools: ToolServer) {
  const body = () => ({ name: unique('server'), url: plainMcpServer(tools), headers: {} });
  const server = async () => ({ path: { id: (await admin.make('/mcp-servers', body())).id } });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /mcp-servers': () => ({ body: body() }),
    'GET /mcp-servers/{id}': server,
    'PATCH /mcp-servers/{id}': async () => ({ ...(await server()), body: { name: unique('new') } }),
    'DELETE /mcp-servers/{id}': server,
    'POST /mcp-servers/{id}/refresh': server,
    'POST /mcp-servers/{id}/accept': async () => {
      const { id, tools: offered } = await admin.make('/mcp-servers', body());
      const [{ remoteName, version }] = offered;
      return { path: { id }, body: { tools: [{ remoteName, version }] } };
    },
  };
  return calls;
}
