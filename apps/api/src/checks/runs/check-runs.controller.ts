import { Controller, Get, Post, Query } from '@nestjs/common';
import {
  checkRunDetailSchema,
  checkRunQuerySchema,
  checkRunSchema,
  listOf,
  listQuerySchema,
  type CheckRun,
  type CheckRunDetail,
  type CheckRunQuery,
  type List,
  type ListQuery,
} from '@signalbox/contracts';
import { Context, Endpoint, IdempotencyKey, Uuid, type Ctx } from '../../platform/index.ts';
import { SuiteReader } from '../suites/suite-reader.ts';
import { CheckRuns } from './check-runs.ts';
import { CheckRunReader } from './run-reader.ts';

@Controller('checks')
export class CheckRunsController {
  constructor(
    private readonly reader: CheckRunReader,
    private readonly runs: CheckRuns,
    private readonly suites: SuiteReader,
  ) {}

  @Post('suites/:id/runs')
  @Endpoint({
    access: 'checks:run',
    summary: 'Start a run of a suite',
    returns: checkRunSchema,
    status: 202,
    idempotent: true,
  })
  start(
    @Context() ctx: Ctx,
    @Uuid('suite') id: string,
    @IdempotencyKey() key: string | undefined,
  ): Promise<CheckRun> {
    return this.runs.start(ctx, id, key);
  }

  @Get('suites/:id/runs')
  @Endpoint({
    access: 'checks:read',
    summary: "List a suite's runs, newest first",
    returns: listOf(checkRunSchema),
  })
  async listOfSuite(
    @Context() ctx: Ctx,
    @Uuid('suite') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<CheckRun>> {
    await this.suites.get(ctx, id);
    return this.reader.list(ctx, { ...query, suiteId: id });
  }

  @Get('runs')
  @Endpoint({
    access: 'checks:read',
    summary: 'List runs of suites, newest first',
    returns: listOf(checkRunSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: checkRunQuerySchema }) query: CheckRunQuery,
  ): Promise<List<CheckRun>> {
    return this.reader.list(ctx, query);
  }

  @Get('runs/:id')
  @Endpoint({
    access: 'checks:read',
    summary: "Read a suite's run with its cells",
    returns: checkRunDetailSchema,
  })
  get(@Context() ctx: Ctx, @Uuid('check run') id: string): Promise<CheckRunDetail> {
    return this.reader.detail(ctx, id);
  }

  @Post('runs/:id/cancel')
  @Endpoint({
    access: 'checks:run',
    summary: "Cancel a suite's run, and terminate its live sessions",
    returns: checkRunSchema,
  })
  cancel(@Context() ctx: Ctx, @Uuid('check run') id: string): Promise<CheckRun> {
    return this.runs.cancel(ctx, id);
  }
}
