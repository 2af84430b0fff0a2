import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  alertChannelSchema,
  createScheduleSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  previewScheduleSchema,
  schedulePreviewSchema,
  scheduleQuerySchema,
  scheduleRunSchema,
  scheduleSchema,
  updateScheduleSchema,
  type AlertChannel,
  type CreateSchedule,
  type Deleted,
  type List,
  type ListQuery,
  type PreviewSchedule,
  type Schedule,
  type SchedulePreview,
  type ScheduleQuery,
  type ScheduleRun,
  type UpdateSchedule,
} from '@signalbox/contracts';
import { Context, Endpoint, IdempotencyKey, Uuid, type Ctx } from '../../platform/index.ts';
import { Previews } from './previews.ts';
import { ScheduleReader } from './schedule-reader.ts';
import { SchedulesService } from './schedules.service.ts';

@Controller('schedules')
export class SchedulesController {
  constructor(
    private readonly previews: Previews,
    private readonly reader: ScheduleReader,
    private readonly schedules: SchedulesService,
  ) {}

  @Get()
  @Endpoint({
    access: 'schedules:read',
    summary: 'List schedules',
    returns: listOf(scheduleSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: scheduleQuerySchema }) query: ScheduleQuery,
  ): Promise<List<Schedule>> {
    return this.reader.list(ctx, query);
  }

  @Get('channels')
  @Endpoint({
    access: 'schedules:read',
    summary: 'List the channels that a schedule can alert',
    returns: listOf(alertChannelSchema),
  })
  channels(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<AlertChannel>> {
    return this.reader.alertChannels(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'schedules:read', summary: 'Read a schedule', returns: scheduleSchema })
  get(@Context() ctx: Ctx, @Uuid('schedule') id: string): Promise<Schedule> {
    return this.reader.get(ctx, id);
  }

  @Post('preview')
  @Endpoint({
    access: 'schedules:read',
    summary: 'Read an expression back in words, with its next times',
    returns: schedulePreviewSchema,
  })
  preview(
    @Context() ctx: Ctx,
    @Body({ schema: previewScheduleSchema }) input: PreviewSchedule,
  ): Promise<SchedulePreview> {
    return this.previews.preview(ctx, input);
  }

  @Post()
  @Endpoint({
    access: 'schedules:create',
    summary: 'Create a schedule',
    returns: scheduleSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createScheduleSchema }) input: CreateSchedule,
  ): Promise<Schedule> {
    return this.schedules.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'schedules:modify',
    summary: 'Change, pause or resume a schedule',
    returns: scheduleSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('schedule') id: string,
    @Body({ schema: updateScheduleSchema }) input: UpdateSchedule,
  ): Promise<Schedule> {
    return this.schedules.update(ctx, id, input);
  }

  @Post(':id/run')
  @Endpoint({
    access: 'schedules:modify',
    summary: 'Run a schedule now',
    returns: scheduleRunSchema,
    status: 202,
    idempotent: true,
  })
  run(
    @Context() ctx: Ctx,
    @Uuid('schedule') id: string,
    @IdempotencyKey() key: string | undefined,
  ): Promise<ScheduleRun> {
    return this.schedules.runNow(ctx, id, key);
  }

  @Delete(':id')
  @Endpoint({
    access: 'schedules:delete',
    summary: 'Delete a schedule, and keep its history',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('schedule') id: string): Promise<Deleted> {
    return this.schedules.delete(ctx, id);
  }
}
