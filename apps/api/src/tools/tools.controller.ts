import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  builtInToolSchema,
  createToolSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  toolSchema,
  toolStatisticsQuerySchema,
  toolStatisticsSchema,
  updateToolSchema,
  type BuiltInToolView,
  type CreateTool,
  type Deleted,
  type List,
  type ListQuery,
  type Tool,
  type ToolStatistics,
  type ToolStatisticsQuery,
  type UpdateTool,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, wholeList, type Ctx } from '../platform/index.ts';
import { toBuiltInView } from './built-in-tool.ts';
import { StatisticsService } from './statistics/statistics.service.ts';
import { ToolRegistry } from './tool-registry.ts';
import { ToolsService } from './tools.service.ts';

@Controller('tools')
export class ToolsController {
  constructor(
    private readonly registry: ToolRegistry,
    private readonly statistics: StatisticsService,
    private readonly tools: ToolsService,
  ) {}

  @Get()
  @Endpoint({ access: 'tools:read', summary: 'List tools', returns: listOf(toolSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Tool>> {
    return this.tools.list(ctx, query);
  }

  @Get('built-in')
  @Endpoint({
    access: 'tools:read',
    summary: 'List the built-in tools that an agent can be given',
    returns: listOf(builtInToolSchema),
  })
  listBuiltIn(): List<BuiltInToolView> {
    return wholeList(this.registry.assignable().map((tool) => toBuiltInView(tool)));
  }

  @Get('statistics')
  @Endpoint({
    access: 'tools:read',
    summary: 'List the calls, errors and latency of the tools that were called lately',
    returns: listOf(toolStatisticsSchema),
  })
  async listStatistics(
    @Context() ctx: Ctx,
    @Query({ schema: toolStatisticsQuerySchema }) { toolId }: ToolStatisticsQuery,
  ): Promise<List<ToolStatistics>> {
    return wholeList(await this.statistics.list(ctx, toolId));
  }

  @Get(':id')
  @Endpoint({ access: 'tools:read', summary: 'Read a tool', returns: toolSchema })
  get(@Context() ctx: Ctx, @Uuid('tool') id: string): Promise<Tool> {
    return this.tools.get(ctx, id);
  }

  @Post()
  @Endpoint({ access: 'tools:manage', summary: 'Create a tool', returns: toolSchema, status: 201 })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createToolSchema }) input: CreateTool,
  ): Promise<Tool> {
    return this.tools.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'tools:manage', summary: 'Change a tool', returns: toolSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('tool') id: string,
    @Body({ schema: updateToolSchema }) input: UpdateTool,
  ): Promise<Tool> {
    return this.tools.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'tools:manage', summary: 'Delete a tool', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('tool') id: string): Promise<Deleted> {
    return this.tools.delete(ctx, id);
  }
}
