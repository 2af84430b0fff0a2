import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  channelSchema,
  createChannelSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  savedChannelSchema,
  updateChannelSchema,
  type NotificationChannel,
  type CreateChannel,
  type Deleted,
  type List,
  type ListQuery,
  type SavedChannel,
  type UpdateChannel,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { ChannelsService } from './channels.service.ts';

@Controller('channels')
export class ChannelsController {
  constructor(private readonly channels: ChannelsService) {}

  @Get()
  @Endpoint({
    access: 'approvals:configure',
    summary: 'List channels',
    returns: listOf(channelSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<NotificationChannel>> {
    return this.channels.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'approvals:configure', summary: 'Read a channel', returns: channelSchema })
  get(@Context() ctx: Ctx, @Uuid('channel') id: string): Promise<NotificationChannel> {
    return this.channels.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'approvals:configure',
    summary: 'Create a channel',
    returns: savedChannelSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createChannelSchema }) input: CreateChannel,
  ): Promise<SavedChannel> {
    return this.channels.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'approvals:configure',
    summary: 'Change a channel',
    returns: savedChannelSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('channel') id: string,
    @Body({ schema: updateChannelSchema }) input: UpdateChannel,
  ): Promise<SavedChannel> {
    return this.channels.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'approvals:configure', summary: 'Delete a channel', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('channel') id: string): Promise<Deleted> {
    return this.channels.delete(ctx, id);
  }
}
