import { Body, Controller, Get, Patch, Query } from '@nestjs/common';
import {
  retentionPreviewQuerySchema,
  retentionPreviewSchema,
  retentionSchema,
  updateRetentionSchema,
  type Retention,
  type RetentionPreview,
  type RetentionPreviewQuery,
  type UpdateRetention,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { RetentionPeriod } from './retention-period.ts';

@Controller('retention')
export class RetentionController {
  constructor(private readonly period: RetentionPeriod) {}

  @Get()
  @Endpoint({
    access: 'access:manage',
    summary: 'Read how long sessions are kept, and what the last purge did',
    returns: retentionSchema,
  })
  get(@Context() ctx: Ctx): Promise<Retention> {
    return this.period.get(ctx);
  }

  @Patch()
  @Endpoint({
    access: 'access:manage',
    summary: 'Change how long sessions are kept',
    returns: retentionSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Body({ schema: updateRetentionSchema }) input: UpdateRetention,
  ): Promise<Retention> {
    return this.period.update(ctx, input);
  }

  @Get('preview')
  @Endpoint({
    access: 'access:manage',
    summary: 'Count the sessions that a period would purge',
    returns: retentionPreviewSchema,
  })
  preview(
    @Context() ctx: Ctx,
    @Query({ schema: retentionPreviewQuerySchema }) query: RetentionPreviewQuery,
  ): Promise<RetentionPreview> {
    return this.period.preview(ctx, query.days);
  }
}
