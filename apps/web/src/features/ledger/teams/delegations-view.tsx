import { Box } from '@mantine/core';
import type { Session } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatUsd } from '../../../lib/format.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { FigureText } from '../figure-text.tsx';
import { SessionStatusBadge } from '../statuses.tsx';
import { describeCost, describeTokens } from '../totals.ts';
import { statusOfDelegation, type Delegation } from '../transcript/delegations.ts';

const COLUMNS: Column<Delegation>[] = [
  {
    header: 'Member',
    kind: 'main',
    cell: ({ sessionId, agentName }) => (
      <TextLink to="/sessions/$id" params={{ id: sessionId }}>
        {agentName}
      </TextLink>
    ),
  },
  { header: 'Status', cell: (row) => <SessionStatusBadge status={statusOfDelegation(row)} /> },
  {
    header: 'Tokens',
    kind: 'number',
    secondary: true,
    cell: (row) => <FigureText figure={describeTokens(row)} />,
  },
  { header: 'Cost', kind: 'number', cell: (row) => <FigureText figure={describeCost(row)} /> },
];

/** The child sessions, and their share of the cost. */
export function DelegationsView({
  session,
  delegations,
}: {
  session: Session;
  delegations: Delegation[];
}): ReactNode {
  const delegatedUsd = delegations.reduce((sum, { costUsd }) => sum + (costUsd ?? 0), 0);

  return (
    <ScrollRegion label="Delegated work">
      <DataTable
        label="Child sessions"
        columns={COLUMNS}
        rows={delegations}
        idOf={({ sessionId }) => sessionId}
      />
      <Box p="var(--gutter)">
        <Notice tone="neutral">
          This session’s tokens and cost include these.
          {delegatedUsd > 0 &&
            ` They make up ${formatUsd(delegatedUsd)} of ${describeCost(session).text}.`}
        </Notice>
      </Box>
    </ScrollRegion>
  );
}
