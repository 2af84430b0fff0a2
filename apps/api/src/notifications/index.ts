export { ChannelRow } from './channels/channel.entity.ts';
export { DeliveryLog } from './delivery/delivery-log.ts';
export { RETRY_DELAYS_MS } from './delivery/delivery-runner.ts';
export { Notifier } from './delivery/notifier.ts';
export { REFRESH, type Alert, type Notice } from './notice.ts';
export { NotificationsModule } from './notifications.module.ts';
export { SEND_TIMEOUT_MS } from './senders/sender.ts';
export { SlackClicks, type SlackClick } from './senders/slack-clicks.ts';
