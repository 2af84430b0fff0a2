import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  acceptMcpToolsSchema,
  createMcpServerSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  mcpCommandSchema,
  mcpServerDetailSchema,
  mcpServerSchema,
  updateMcpServerSchema,
  type AcceptMcpTools,
  type CreateMcpServer,
  type Deleted,
  type List,
  type ListQuery,
  type McpCommand,
  type McpServer,
  type McpServerDetail,
  type UpdateMcpServer,
} from '@signalbox/contracts';
import { Config, Context, Endpoint, Uuid, wholeList, type Ctx } from '../../../platform/index.ts';
import { ServerReader } from './server-reader.ts';
import { McpServersService } from './servers.service.ts';

// Also for reading, since some servers' addresses and arguments hold a key.
const access = 'tools:manage';
const returns = mcpServerDetailSchema;

@Controller('mcp-servers')
export class McpServersController {
  constructor(
    private readonly config: Config,
    private readonly reader: ServerReader,
    private readonly servers: McpServersService,
  ) {}

  @Get()
  @Endpoint({ access, summary: 'List MCP servers', returns: listOf(mcpServerSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<McpServer>> {
    return this.reader.list(ctx, query);
  }

  @Get('commands')
  @Endpoint({
    access,
    summary: 'List the commands that may be run as MCP servers',
    returns: listOf(mcpCommandSchema),
  })
  commands(): List<McpCommand> {
    return wholeList(this.config.mcpCommands);
  }

  @Get(':id')
  @Endpoint({ access, summary: 'Read an MCP server with its tools', returns })
  get(@Context() ctx: Ctx, @Uuid('MCP server') id: string): Promise<McpServerDetail> {
    return this.reader.get(ctx, id);
  }

  @Post()
  @Endpoint({ access, summary: 'Register an MCP server and its tools', returns, status: 201 })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createMcpServerSchema }) input: CreateMcpServer,
  ): Promise<McpServerDetail> {
    return this.servers.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access, summary: 'Change an MCP server', returns })
  update(
    @Context() ctx: Ctx,
    @Uuid('MCP server') id: string,
    @Body({ schema: updateMcpServerSchema }) input: UpdateMcpServer,
  ): Promise<McpServerDetail> {
    return this.servers.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access, summary: 'Delete an MCP server and its tools', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('MCP server') id: string): Promise<Deleted> {
    return this.servers.delete(ctx, id);
  }

  @Post(':id/refresh')
  @Endpoint({ access, summary: "Look at an MCP server's tools now", returns })
  refresh(@Context() ctx: Ctx, @Uuid('MCP server') id: string): Promise<McpServerDetail> {
    return this.servers.refresh(ctx, id);
  }

  @Post(':id/accept')
  @Endpoint({ access, summary: 'Accept new or changed tools of an MCP server', returns })
  accept(
    @Context() ctx: Ctx,
    @Uuid('MCP server') id: string,
    @Body({ schema: acceptMcpToolsSchema }) input: AcceptMcpTools,
  ): Promise<McpServerDetail> {
    return this.servers.accept(ctx, id, input);
  }
}
