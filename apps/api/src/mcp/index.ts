export { MCP_PATHS } from './serving/http/mcp.controller.ts';
export { McpServingModule } from './serving/serving.module.ts';
export { McpServerRow } from './upstream/servers/server.entity.ts';
export { UpstreamModule } from './upstream/upstream.module.ts';
