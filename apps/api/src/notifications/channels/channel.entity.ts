import type {
  ChannelKind,
  EmailSettings,
  NotificationChannel,
  SlackSettings,
  WebhookSettings,
} from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('channels')
export class ChannelRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') kind!: ChannelKind;
  @Column('uuid', { nullable: true }) groupId!: string | null;
  @Column('text', { array: true }) events!: string[];
  @Column('boolean') disabled!: boolean;
  /** Only the member of the channel's kind is set. */
  @Column('jsonb') settings!: {
    email?: EmailSettings;
    slack?: SlackSettings;
    webhook?: WebhookSettings;
  };
  @Column('text', { nullable: true }) sealedCredentials!: string | null;
  @Column('timestamptz') createdAt!: Date;
}

export function toChannel(row: ChannelRow): NotificationChannel {
  return {
    id: row.id,
    name: row.name,
    kind: row.kind,
    groupId: row.groupId,
    events: row.events,
    disabled: row.disabled,
    email: row.settings.email ?? null,
    slack: row.settings.slack ?? null,
    webhook: row.settings.webhook ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}
