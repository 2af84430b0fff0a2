import { Controller, Get, Query } from '@nestjs/common';
import {
  listOf,
  scheduleRunFilterSchema,
  scheduleRunQuerySchema,
  scheduleRunSchema,
  scheduleStatsSchema,
  type List,
  type ScheduleRun,
  type ScheduleRunFilter,
  type ScheduleRunQuery,
  type ScheduleStats,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { History } from './history.ts';

@Controller()
export class HistoryController {
  constructor(private readonly history: History) {}

  @Get('schedules/:id/runs')
  @Endpoint({
    access: 'schedules:read',
    summary: "List a schedule's attempts, latest due time first",
    returns: listOf(scheduleRunSchema),
  })
  listOf(
    @Context() ctx: Ctx,
    @Uuid('schedule') id: string,
    @Query({ schema: scheduleRunQuerySchema.omit({ scheduleId: true }) }) query: ScheduleRunQuery,
  ): Promise<List<ScheduleRun>> {
    return this.history.listOf(ctx, id, query);
  }

  @Get('schedule-runs')
  @Endpoint({
    access: 'schedules:read',
    summary: 'List the attempts of all schedules, deleted ones included',
    returns: listOf(scheduleRunSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: scheduleRunQuerySchema }) query: ScheduleRunQuery,
  ): Promise<List<ScheduleRun>> {
    return this.history.list(ctx, query);
  }

  @Get('schedule-runs/stats')
  @Endpoint({
    access: 'schedules:read',
    summary: 'Sum up outcomes, durations, tokens and cost',
    returns: scheduleStatsSchema,
  })
  stats(
    @Context() ctx: Ctx,
    @Query({ schema: scheduleRunFilterSchema }) filter: ScheduleRunFilter,
  ): Promise<ScheduleStats> {
    return this.history.stats(ctx, filter);
  }
}
