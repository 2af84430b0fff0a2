import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import {
  agentSchema,
  agentTemplateSchema,
  listOf,
  useTemplateSchema,
  type Agent,
  type AgentTemplate,
  type List,
  type UseTemplate,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { TemplatesService } from './templates.service.ts';

@Controller('agent-templates')
export class TemplatesController {
  constructor(private readonly templates: TemplatesService) {}

  @Get()
  @Endpoint({
    access: 'agents:manage',
    summary: 'List agent templates',
    returns: listOf(agentTemplateSchema),
  })
  list(): List<AgentTemplate> {
    return this.templates.list();
  }

  @Post(':id/agents')
  @Endpoint({
    access: 'agents:manage',
    summary: 'Create an agent and its tools from a template',
    returns: agentSchema,
    status: 201,
  })
  use(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: useTemplateSchema }) input: UseTemplate,
  ): Promise<Agent> {
    return this.templates.use(ctx, id, input);
  }
}
