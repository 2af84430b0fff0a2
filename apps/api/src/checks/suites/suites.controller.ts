import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  addScenarioSchema,
  createSuiteSchema,
  deletedSchema,
  draftScenarioSchema,
  listOf,
  scenarioDraftSchema,
  suiteQuerySchema,
  suiteSchema,
  updateSuiteSchema,
  type AddScenario,
  type CreateSuite,
  type Deleted,
  type DraftScenario,
  type List,
  type ScenarioDraft,
  type Suite,
  type SuiteQuery,
  type UpdateSuite,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { Drafts } from './drafts.ts';
import { SuiteReader } from './suite-reader.ts';
import { SuitesService } from './suites.service.ts';

@Controller('checks')
export class SuitesController {
  constructor(
    private readonly drafts: Drafts,
    private readonly reader: SuiteReader,
    private readonly suites: SuitesService,
  ) {}

  @Get('suites')
  @Endpoint({ access: 'checks:read', summary: 'List suites', returns: listOf(suiteSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: suiteQuerySchema }) query: SuiteQuery,
  ): Promise<List<Suite>> {
    return this.reader.list(ctx, query);
  }

  @Post('suites')
  @Endpoint({
    access: 'checks:manage',
    summary: 'Create a suite',
    returns: suiteSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createSuiteSchema }) input: CreateSuite,
  ): Promise<Suite> {
    return this.suites.create(ctx, input);
  }

  @Get('suites/:id')
  @Endpoint({ access: 'checks:read', summary: 'Read a suite', returns: suiteSchema })
  get(@Context() ctx: Ctx, @Uuid('suite') id: string): Promise<Suite> {
    return this.reader.get(ctx, id);
  }

  @Patch('suites/:id')
  @Endpoint({ access: 'checks:manage', summary: 'Change a suite', returns: suiteSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('suite') id: string,
    @Body({ schema: updateSuiteSchema }) input: UpdateSuite,
  ): Promise<Suite> {
    return this.suites.update(ctx, id, input);
  }

  @Delete('suites/:id')
  @Endpoint({
    access: 'checks:manage',
    summary: 'Delete a suite with its runs',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('suite') id: string): Promise<Deleted> {
    return this.suites.delete(ctx, id);
  }

  @Post('suites/:id/scenarios')
  @Endpoint({
    access: 'checks:manage',
    summary: 'Add a scenario to a suite',
    returns: suiteSchema,
    status: 201,
  })
  addScenario(
    @Context() ctx: Ctx,
    @Uuid('suite') id: string,
    @Body({ schema: addScenarioSchema }) input: AddScenario,
  ): Promise<Suite> {
    return this.suites.addScenario(ctx, id, input);
  }

  @Post('drafts')
  @Endpoint({
    access: 'checks:manage',
    summary: 'Draft a scenario from a session, without saving it',
    returns: scenarioDraftSchema,
  })
  draft(
    @Context() ctx: Ctx,
    @Body({ schema: draftScenarioSchema }) input: DraftScenario,
  ): Promise<ScenarioDraft> {
    return this.drafts.fromSession(ctx, input);
  }
}
