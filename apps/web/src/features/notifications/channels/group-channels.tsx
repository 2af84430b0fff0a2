import { Button } from '@mantine/core';
import type { NotificationChannel } from '@signalbox/contracts';
import { IconBell, IconCheck, IconPlayerPause, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { deleteResource } from '../../../lib/queries.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { OpenButton } from '../../../ui/editing.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { testChannel, testInApp } from '../api.ts';
import { EVENT_OPTIONS, KIND_LOOKS } from '../looks.ts';
import { ChannelRow } from './channel-row.tsx';
import classes from './channels.module.css';

interface GroupChannelsProps {
  groupId: string | null;
  name: string;
  channels: NotificationChannel[];
  onAdd: () => void;
  onEdit: (id: string) => void;
}

export function GroupChannels(props: GroupChannelsProps): ReactNode {
  const { groupId, name, channels, onAdd, onEdit } = props;

  const addButton = (
    <Button
      variant="subtle"
      flex="none"
      leftSection={<IconPlus size={15} aria-hidden />}
      onClick={onAdd}
    >
      Add a channel
    </Button>
  );

  return (
    <Section title={name} action={addButton}>
      <ul className={classes.list}>
        <ChannelRow
          icon={IconBell}
          name="In-app"
          status={<StatusBadge label="Always on" tone="clear" icon={IconCheck} />}
          summary={
            groupId
              ? 'The group’s members who may review'
              : 'Requests to everyone who may review, alerts to operators and administrators'
          }
          test={() => testInApp(groupId)}
        />
        {channels.map((channel) => (
          <ConfiguredChannel key={channel.id} channel={channel} onEdit={onEdit} />
        ))}
      </ul>
    </Section>
  );
}

interface ConfiguredChannelProps {
  channel: NotificationChannel;
  onEdit: (id: string) => void;
}

function ConfiguredChannel({ channel, onEdit }: ConfiguredChannelProps): ReactNode {
  const { id, name, kind, disabled } = channel;

  return (
    <ChannelRow
      icon={KIND_LOOKS[kind].icon}
      name={<OpenButton onClick={() => onEdit(id)}>{name}</OpenButton>}
      status={disabled && <StatusBadge label="Disabled" tone="waiting" icon={IconPlayerPause} />}
      summary={`${describeDestination(channel)} · ${describeEvents(channel)}`}
      test={() => testChannel(id)}
      action={
        <DestroyButton
          inRow
          name={name}
          consequence="Nothing more is sent through it, and its stored credentials are erased."
          destroy={() => deleteResource('/channels', id)}
        />
      }
    />
  );
}

function describeDestination({ email, slack, webhook }: NotificationChannel): string {
  if (email) return `Email to ${email.to.join(', ') || 'the reviewers'}`;
  if (slack) return `Slack channel ${slack.channel}`;
  return `Webhook to ${webhook?.url}`;
}

function describeEvents({ events }: NotificationChannel): string {
  const chosen = EVENT_OPTIONS.filter(({ value }) => events.includes(value));
  if (chosen.length === EVENT_OPTIONS.length) return 'All events';
  return chosen.map(({ label }) => label).join(', ') || 'No events';
}
