import { Box, Group, Mark, Text } from '@mantine/core';
import type { Highlight, SessionListItem } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { CopyButton, shorten } from '../../../ui/copy-button.tsx';
import type { Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { Labels } from '../../access/index.ts';
import { AgentLink } from '../agent-link.tsx';
import { FigureText } from '../figure-text.tsx';
import type { SessionSearch } from '../search.ts';
import { SessionTitle } from '../session/session-title.tsx';
import { SessionUser } from '../session/session-user.tsx';
import { SessionStatusBadge } from '../statuses.tsx';
import { describeCost, describeTokens } from '../totals.ts';

interface SessionLink {
  to: '/sessions/$id';
  params: { id: string };
  search: SessionSearch;
}

/** A search result opens at the event that matched. */
export function linkTo({ id, highlight }: SessionListItem): SessionLink {
  return { to: '/sessions/$id', params: { id }, search: { event: highlight?.seq } };
}

export const SESSION_COLUMNS: Column<SessionListItem>[] = [
  { header: 'Session', kind: 'main', cell: (session) => <Title session={session} /> },
  { header: 'Status', cell: ({ status }) => <SessionStatusBadge status={status} /> },
  {
    header: 'Agent',
    secondary: true,
    cell: (session) => (
      <Text truncate maw={150}>
        <AgentLink session={session} />
      </Text>
    ),
  },
  {
    header: 'User',
    secondary: true,
    cell: (session) => (
      <Text truncate maw={150}>
        <SessionUser session={session} />
      </Text>
    ),
  },
  { header: 'Started', secondary: true, cell: ({ startedAt }) => <TimeAgo time={startedAt} /> },
  {
    header: 'Duration',
    kind: 'number',
    secondary: true,
    cell: ({ startedAt, endedAt }) => <Elapsed from={startedAt} to={endedAt} />,
  },
  { header: 'Turns', kind: 'number', secondary: true, cell: ({ turns }) => formatCount(turns) },
  {
    header: 'Tokens',
    kind: 'number',
    secondary: true,
    cell: (session) => <FigureText figure={describeTokens(session)} />,
  },
  {
    header: 'Cost',
    kind: 'number',
    secondary: true,
    cell: (session) => <FigureText figure={describeCost(session)} />,
  },
  {
    header: 'Id',
    secondary: true,
    cell: ({ id }) => (
      <Group gap={2} wrap="nowrap" justify="space-between" c="dimmed">
        <code title={id}>{shorten(id)}</code>
        <CopyButton label="session id" text={id} />
      </Group>
    ),
  },
];

function Title({ session }: { session: SessionListItem }): ReactNode {
  return (
    <>
      <Group gap={6} wrap="nowrap">
        <TextLink
          {...linkTo(session)}
          fw={500}
          c={session.withheld ? 'dimmed' : undefined}
          truncate
        >
          <SessionTitle session={session} />
        </TextLink>
        {session.parentSessionId !== null && (
          <Text size="xs" c="dimmed" flex="none" title="Its cost is also in its team's session">
            delegated
          </Text>
        )}
        {!session.withheld && session.labels.length > 0 && (
          <Box flex="none" maw="60%" visibleFrom="sm">
            <Labels labels={session.labels} />
          </Box>
        )}
      </Group>
      <Text size="xs" c="dimmed" truncate hiddenFrom="sm">
        {session.agentName} · <TimeAgo time={session.startedAt} /> · {describeCost(session).text}
      </Text>
      {session.highlight && <Excerpt highlight={session.highlight} />}
    </>
  );
}

function Excerpt({ highlight }: { highlight: Highlight }): ReactNode {
  return (
    <Text size="xs" c="dimmed" style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
      {highlight.parts.map(({ text, match }, index) =>
        match ? (
          <Mark key={index} bg="var(--surface-selected)" c="var(--accent)" fw={600}>
            {text}
          </Mark>
        ) : (
          text
        ),
      )}
    </Text>
  );
}
