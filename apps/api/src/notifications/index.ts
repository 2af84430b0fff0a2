export { ChannelRow } from './channels/channel.entity.ts';
export { DeliveryLog } from './delivery/delivery-log.ts';
export { Notifier } from './delivery/notifier.ts';
export { REFRESH, type Notice } from './notice.ts';
export { NotificationsModule } from './notifications.module.ts';
export { SlackClicks, type SlackClick } from './senders/slack-clicks.ts';
