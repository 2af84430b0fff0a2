export { MCP_PATHS } from './serving/http/mcp.controller.ts';
export { McpServingModule } from './serving/serving.module.ts';
