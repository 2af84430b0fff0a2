import { Controller, Get, Post, Query } from '@nestjs/common';
import {
  channelTestSchema,
  deliveryQuerySchema,
  deliverySchema,
  listOf,
  type ChannelTest,
  type Delivery,
  type DeliveryQuery,
  type List,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { Courier } from '../senders/courier.ts';
import { DeliveryLog } from './delivery-log.ts';

@Controller()
export class DeliveriesController {
  constructor(
    private readonly courier: Courier,
    private readonly log: DeliveryLog,
  ) {}

  @Get('deliveries')
  @Endpoint({
    access: 'approvals:configure',
    summary: 'List deliveries with their outcome, newest first',
    returns: listOf(deliverySchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: deliveryQuerySchema }) query: DeliveryQuery,
  ): Promise<List<Delivery>> {
    return this.log.list(ctx, query);
  }

  @Post('channels/:id/test')
  @Endpoint({
    access: 'approvals:configure',
    summary: 'Send a test through a channel',
    returns: channelTestSchema,
  })
  test(@Context() ctx: Ctx, @Uuid('channel') id: string): Promise<ChannelTest> {
    return this.courier.test(ctx, id);
  }
}
