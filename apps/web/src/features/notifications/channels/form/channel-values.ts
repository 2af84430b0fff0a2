import type { UseFormReturnType } from '@mantine/form';
import {
  NOTICE_EVENTS,
  type ChannelKind,
  type EmailSettings,
  type FieldError,
  type NotificationChannel,
} from '@signalbox/contracts';
import type { NumberValue } from '../../../../lib/use-api-form.ts';

/** Holds the settings of every kind, so that none is lost by looking at another. */
export interface ChannelValues {
  name: string;
  kind: ChannelKind;
  /** Empty for all alerts, and the gates without a reviewer group. */
  groupId: string;
  events: string[];
  disabled: boolean;
  email: {
    host: string;
    port: NumberValue;
    security: EmailSettings['security'];
    username: string;
    password: string;
    from: string;
    to: string[];
  };
  slack: { channel: string; apiUrl: string; botToken: string; signingSecret: string };
  webhook: { url: string; newSecret: boolean };
}

export interface KindFieldsProps {
  fields: UseFormReturnType<ChannelValues>;
  isNew: boolean;
}

export function toValues(channel: NotificationChannel | undefined, groupId = ''): ChannelValues {
  const { email, slack, webhook } = channel ?? {};

  return {
    name: channel?.name ?? '',
    kind: channel?.kind ?? 'EMAIL',
    groupId: channel ? (channel.groupId ?? '') : groupId,
    events: channel?.events ?? [...NOTICE_EVENTS],
    disabled: channel?.disabled ?? false,
    email: {
      host: email?.host ?? '',
      port: email?.port ?? 587,
      security: email?.security ?? 'STARTTLS',
      username: email?.username ?? '',
      password: '',
      from: email?.from ?? '',
      to: email?.to ?? [],
    },
    slack: {
      channel: slack?.channel ?? '',
      apiUrl: slack?.apiUrl ?? 'https://slack.com/api',
      botToken: '',
      signingSecret: '',
    },
    webhook: { url: webhook?.url ?? '', newSecret: false },
  };
}

/** An empty credential is left out, which keeps the stored one. */
export function toRequest({ email, slack, webhook, ...common }: ChannelValues): object {
  const settings: Record<ChannelKind, object> = {
    EMAIL: {
      email: {
        ...email,
        port: email.port === '' ? null : Number(email.port),
        username: email.username.trim() || null,
        password: email.password || undefined,
      },
    },
    SLACK: {
      slack: {
        ...slack,
        botToken: slack.botToken || undefined,
        signingSecret: slack.signingSecret || undefined,
      },
    },
    WEBHOOK: { webhook: { url: webhook.url, newSecret: webhook.newSecret || undefined } },
  };
  return { ...common, groupId: common.groupId || null, ...settings[common.kind] };
}

export function checkValues({ kind, events, slack }: ChannelValues, isNew: boolean): FieldError[] {
  const errors: FieldError[] = [];
  if (events.length === 0) errors.push({ path: 'events', message: 'Choose at least one' });
  if (kind !== 'SLACK' || !isNew) return errors;

  for (const credential of ['botToken', 'signingSecret'] as const) {
    if (slack[credential] !== '') continue;
    errors.push({ path: `slack.${credential}`, message: 'Must not be empty' });
  }
  return errors;
}
