import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import {
  agentSchema,
  createAgentSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  updateAgentSchema,
  type Agent,
  type CreateAgent,
  type Deleted,
  type List,
  type ListQuery,
  type UpdateAgent,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { AgentsService } from './agents.service.ts';

@Controller('agents')
export class AgentsController {
  constructor(private readonly agents: AgentsService) {}

  @Get()
  @Endpoint({ access: 'agents:read', summary: 'List agents', returns: listOf(agentSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Agent>> {
    return this.agents.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'agents:read', summary: 'Read an agent', returns: agentSchema })
  get(@Context() ctx: Ctx, @Param('id') id: string): Promise<Agent> {
    return this.agents.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'agents:manage',
    summary: 'Create an agent',
    returns: agentSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createAgentSchema }) input: CreateAgent,
  ): Promise<Agent> {
    return this.agents.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'agents:manage', summary: 'Change an agent', returns: agentSchema })
  update(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: updateAgentSchema }) input: UpdateAgent,
  ): Promise<Agent> {
    return this.agents.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'agents:manage', summary: 'Delete an agent', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Param('id') id: string): Promise<Deleted> {
    return this.agents.delete(ctx, id);
  }
}
