import { Group, Loader, Text } from '@mantine/core';
import type { Agent, SessionListItem } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import { TextLink } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { useCan, useMe } from '../access/index.ts';
import { sessionsQuery, SessionStatusBadge } from '../ledger/index.ts';
import { findArrival } from './arrival.ts';

export function FirstEvent({ agent }: { agent: Agent }): ReactNode {
  const { groupIds } = useMe();
  const isOwner = useCan('sessions:read') && groupIds.some((id) => id === agent.groupId);
  const canRead = useCan('sessions:read:all') || isOwner;
  // A copy from an earlier visit would make what came since then look new.
  const sessions = useQuery({
    ...sessionsQuery({ agentId: agent.id }),
    enabled: canRead,
    gcTime: 0,
  });

  if (!canRead) {
    return (
      <Notice tone="neutral">
        You may not read the sessions of {agent.name}, so its events do not show here.
      </Notice>
    );
  }
  return (
    <Loaded query={sessions}>
      {({ content }) => <Arrival agent={agent} sessions={content} />}
    </Loaded>
  );
}

function Arrival({ agent, sessions }: { agent: Agent; sessions: SessionListItem[] }): ReactNode {
  const [before] = useState(sessions);
  const arrived = findArrival(before, sessions);
  const [latest] = sessions;

  if (arrived) {
    return (
      <Notice
        tone="clear"
        announce="status"
        action={
          <TextLink to="/sessions/$id" params={{ id: arrived.id }}>
            Open the session
          </TextLink>
        }
      >
        <b>{agent.name} is connected.</b> {plural(arrived.eventCount, 'event')} so far.{' '}
        <SessionStatusBadge status={arrived.status} />
      </Notice>
    );
  }

  return (
    <Group gap="xs" wrap="nowrap">
      <Loader type="dots" size="xs" color="gray" />
      <Text c="dimmed">
        Waiting for {latest ? 'a new' : 'the first'} event from {agent.name}.{' '}
        {latest && (
          <>
            Its{' '}
            <TextLink to="/sessions/$id" params={{ id: latest.id }} underline="always">
              latest session
            </TextLink>{' '}
            started <TimeAgo time={latest.startedAt} />.
          </>
        )}
      </Text>
    </Group>
  );
}
