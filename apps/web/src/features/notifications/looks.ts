import { NOTICE_EVENTS, type ChannelKind, type NoticeEvent } from '@signalbox/contracts';
import { IconBrandSlack, IconMail, IconWebhook, type Icon } from '@tabler/icons-react';
import { humanize } from '../../lib/format.ts';
import type { Option } from '../../lib/options.ts';

export const KIND_LOOKS: Record<ChannelKind, { label: string; icon: Icon }> = {
  EMAIL: { label: 'Email', icon: IconMail },
  SLACK: { label: 'Slack', icon: IconBrandSlack },
  WEBHOOK: { label: 'Webhook', icon: IconWebhook },
};

const EVENT_NAMES: Record<NoticeEvent, string> = {
  'approval.requested': 'Request',
  'approval.reminder': 'Reminder',
  'approval.escalated': 'Escalation',
  'approval.decided': 'Decision',
  'brake.tripped': 'Stopped by a brake',
  'budget.warning': 'Budget warning',
  'budget.exhausted': 'Budget used up',
  'emergency.stopped': 'Emergency stop',
  'emergency.lifted': 'Stop lifted',
  'source.failing': 'Source keeps failing',
  'siem.failing': 'SIEM stream keeps failing',
};

export const EVENT_OPTIONS: Option<NoticeEvent>[] = NOTICE_EVENTS.map((event) => ({
  value: event,
  label: EVENT_NAMES[event],
}));

/** Also of an event that no channel chooses, such as a schedule's failure. */
export function nameOfEvent(event: string): string {
  return EVENT_OPTIONS.find(({ value }) => value === event)?.label ?? humanize(event);
}

/** What a null group stands for. */
export const NO_GROUP = 'All alerts, and gates without a reviewer group';
