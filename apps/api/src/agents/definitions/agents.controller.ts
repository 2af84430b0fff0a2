import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import {
  agentSchema,
  createAgentSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  pauseAgentSchema,
  updateAgentSchema,
  type Agent,
  type CreateAgent,
  type Deleted,
  type List,
  type ListQuery,
  type PauseAgent,
  type UpdateAgent,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { AgentPauses } from './agent-pauses.ts';
import { AgentsService } from './agents.service.ts';

@Controller('agents')
export class AgentsController {
  constructor(
    private readonly agents: AgentsService,
    private readonly pauses: AgentPauses,
  ) {}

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

  @Post(':id/pause')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Keep an agent from starting runs',
    returns: agentSchema,
  })
  pause(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: pauseAgentSchema }) input: PauseAgent,
  ): Promise<Agent> {
    return this.pauses.pause(ctx, id, input);
  }

  @Post(':id/resume')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Let a paused agent run again',
    returns: agentSchema,
  })
  resume(@Context() ctx: Ctx, @Param('id') id: string): Promise<Agent> {
    return this.pauses.resume(ctx, id);
  }

  @Delete(':id')
  @Endpoint({ access: 'agents:manage', summary: 'Delete an agent', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Param('id') id: string): Promise<Deleted> {
    return this.agents.delete(ctx, id);
  }
}
