import { Module } from '@nestjs/common';
import { ToolsModule } from '../../tools/index.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import { Connector } from './connections/connector.ts';
import { ServerLinks } from './connections/server-links.ts';
import { McpExecutor } from './mcp-executor.ts';
import { ServerReader } from './servers/server-reader.ts';
import { McpServersController } from './servers/servers.controller.ts';
import { McpServersService } from './servers/servers.service.ts';

/** Signalbox as a client: the MCP servers whose tools are in the registry. */
@Module({
  imports: [ToolsModule],
  controllers: [McpServersController],
  providers: [Catalogue, Connector, ServerLinks, McpExecutor, McpServersService, ServerReader],
})
export class UpstreamModule {}
