import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import {
  channelTestSchema,
  listOf,
  markReadSchema,
  notificationQuerySchema,
  notificationSchema,
  testInAppSchema,
  type ChannelTest,
  type InAppNotification,
  type List,
  type MarkRead,
  type NotificationQuery,
  type TestInApp,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { InboxService } from './inbox.service.ts';

@Controller('notifications')
export class InboxController {
  constructor(private readonly inbox: InboxService) {}

  @Get()
  @Endpoint({
    access: 'notifications:read',
    summary: "List the caller's in-app notifications, newest first",
    returns: listOf(notificationSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: notificationQuerySchema }) query: NotificationQuery,
  ): Promise<List<InAppNotification>> {
    return this.inbox.list(ctx, query);
  }

  @Post('read')
  @Endpoint({
    access: 'notifications:read',
    summary: 'Mark notifications as read',
    returns: markReadSchema,
  })
  markRead(
    @Context() ctx: Ctx,
    @Body({ schema: markReadSchema }) input: MarkRead,
  ): Promise<MarkRead> {
    return this.inbox.markRead(ctx, input);
  }

  @Post('test')
  @Endpoint({
    access: 'approvals:configure',
    summary: "Send an in-app test to a group's reviewers",
    returns: channelTestSchema,
  })
  test(
    @Context() ctx: Ctx,
    @Body({ schema: testInAppSchema }) input: TestInApp,
  ): Promise<ChannelTest> {
    return this.inbox.test(ctx, input.groupId ?? null);
  }
}
