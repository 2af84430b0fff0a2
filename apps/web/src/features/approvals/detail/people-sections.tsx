import { Group, Text } from '@mantine/core';
import type { Approval, ApprovalContext, ChannelKind, Vote } from '@signalbox/contracts';
import { IconAlertTriangle, IconBan, IconCheck, IconSend } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { humanize, plural } from '../../../lib/format.ts';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { STATUS_LOOKS } from '../looks.ts';
import { describeVotes } from '../progress.ts';

type Delivery = ApprovalContext['deliveries'][number];

const VOIDED: StatusLook = { label: 'Voided', tone: 'neutral', icon: IconBan };

const DELIVERY_LOOKS: Record<Delivery['status'], StatusLook> = {
  PENDING: { label: 'Sending', tone: 'waiting', icon: IconSend },
  DELIVERED: { label: 'Delivered', tone: 'clear', icon: IconCheck },
  FAILED: { label: 'Failed', tone: 'stopped', icon: IconAlertTriangle },
};

const KIND_NAMES: Record<ChannelKind, string> = {
  EMAIL: 'email',
  SLACK: 'Slack',
  WEBHOOK: 'webhook',
};

/** Left out where one person decides, because the outcome then says it all. */
export function VotesSection({ approval }: { approval: Approval }): ReactNode {
  const { votes, revision, gate } = approval;
  if (gate.requiredApprovals === 1 && votes.length <= 1) return null;

  return (
    <Section title="Votes" hint={`${describeVotes(approval)}.`}>
      {votes.map((vote, index) => (
        <VoteEntry key={index} vote={vote} isVoid={vote.revision < revision} />
      ))}
    </Section>
  );
}

function VoteEntry({ vote, isVoid }: { vote: Vote; isVoid: boolean }): ReactNode {
  return (
    <Entry look={isVoid ? VOIDED : STATUS_LOOKS[vote.verdict]} name={vote.name}>
      {isVoid && 'approved before an edit, '}
      <TimeAgo time={vote.at} />
      {vote.note && `: ${vote.note}`}
    </Entry>
  );
}

export function DeliveriesSection({ deliveries }: { deliveries: readonly Delivery[] }): ReactNode {
  const hint =
    deliveries.length === 0
      ? 'The reviewers, in the app only.'
      : 'The reviewers in the app, and these channels.';

  return (
    <Section title="Who was notified" hint={hint}>
      {deliveries.map(({ id, status, channelName, kind, event, attempts, ...times }) => (
        <Entry key={id} look={DELIVERY_LOOKS[status]} name={channelName}>
          {humanize(event.replace('approval.', '')).toLowerCase()}, by {KIND_NAMES[kind]},{' '}
          <TimeAgo time={times.deliveredAt ?? times.createdAt} />
          {attempts > 1 && `, ${plural(attempts, 'attempt')}`}
        </Entry>
      ))}
    </Section>
  );
}

interface EntryProps {
  look: StatusLook;
  name: string;
  children: ReactNode;
}

function Entry({ look, name, children }: EntryProps): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <Group w={88} flex="none">
        <StatusBadge {...look} />
      </Group>
      <Text miw={0} style={{ overflowWrap: 'anywhere' }}>
        {name}{' '}
        <Text span c="dimmed">
          · {children}
        </Text>
      </Text>
    </Group>
  );
}
