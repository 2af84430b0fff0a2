import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { ChannelsController } from './channels/channels.controller.ts';
import { ChannelsService } from './channels/channels.service.ts';
import { DeliveriesController } from './delivery/deliveries.controller.ts';
import { DeliveryLog } from './delivery/delivery-log.ts';
import { DeliveryRunner } from './delivery/delivery-runner.ts';
import { Notifier } from './delivery/notifier.ts';
import { InboxController } from './inbox/inbox.controller.ts';
import { InboxService } from './inbox/inbox.service.ts';
import { Courier } from './senders/courier.ts';
import { EmailSender } from './senders/email-sender.ts';
import { SlackClicks } from './senders/slack-clicks.ts';
import { SlackSender } from './senders/slack-sender.ts';
import { WebhookSender } from './senders/webhook-sender.ts';

@Module({
  imports: [AccessModule],
  controllers: [ChannelsController, DeliveriesController, InboxController],
  providers: [
    ChannelsService,
    Courier,
    DeliveryLog,
    DeliveryRunner,
    EmailSender,
    InboxService,
    Notifier,
    SlackClicks,
    SlackSender,
    WebhookSender,
  ],
  exports: [ChannelsService, DeliveryLog, Notifier, SlackClicks],
})
export class NotificationsModule {}
