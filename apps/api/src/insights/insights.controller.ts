import { Controller, Get, Query } from '@nestjs/common';
import {
  liveSessionsSchema,
  usageQuerySchema,
  usageReportSchema,
  type LiveSessions,
  type UsageQuery,
  type UsageReport,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../platform/index.ts';
import { LiveSessionsReport } from './live-sessions.ts';
import { Usage } from './usage.ts';

@Controller('insights')
export class InsightsController {
  constructor(
    private readonly live: LiveSessionsReport,
    private readonly usage: Usage,
  ) {}

  @Get('live-sessions')
  @Endpoint({
    access: 'sessions:read',
    summary: 'List the costliest and the longest running sessions',
    returns: liveSessionsSchema,
  })
  liveSessions(@Context() ctx: Ctx): Promise<LiveSessions> {
    return this.live.read(ctx);
  }

  @Get('usage')
  @Endpoint({
    access: 'sessions:read:all',
    summary: 'Chart runs, failures and spend by agent, group, model or origin',
    returns: usageReportSchema,
  })
  report(
    @Context() ctx: Ctx,
    @Query({ schema: usageQuerySchema }) query: UsageQuery,
  ): Promise<UsageReport> {
    return this.usage.report(ctx, query);
  }
}
