import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import {
  agentSchema,
  instructionVersionSchema,
  instructionVersionSummarySchema,
  listOf,
  listQuerySchema,
  type Agent,
  type InstructionVersion,
  type InstructionVersionSummary,
  type List,
  type ListQuery,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { AgentsService } from './agents.service.ts';
import { InstructionVersions } from './instruction-versions.ts';

@Controller('agents/:id/instructions')
export class InstructionsController {
  constructor(
    private readonly agents: AgentsService,
    private readonly versions: InstructionVersions,
  ) {}

  @Get()
  @Endpoint({
    access: 'agents:read',
    summary: "List the versions of an agent's instructions, newest first",
    returns: listOf(instructionVersionSummarySchema),
  })
  list(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<InstructionVersionSummary>> {
    return this.versions.list(ctx, id, query);
  }

  @Get(':version')
  @Endpoint({
    access: 'agents:read',
    summary: "Read one version of an agent's instructions",
    returns: instructionVersionSchema,
  })
  get(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Param('version') version: string,
  ): Promise<InstructionVersion> {
    return this.versions.get(ctx, id, version);
  }

  @Post(':version/restore')
  @Endpoint({
    access: 'agents:manage',
    summary: 'Bring back earlier instructions as a new version',
    returns: agentSchema,
  })
  restore(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Param('version') version: string,
  ): Promise<Agent> {
    return this.agents.restoreInstructions(ctx, id, version);
  }
}
