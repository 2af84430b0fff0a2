import { Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import { PRIORITY_LOOKS, STATUS_LOOKS, titleOf } from '../looks.ts';
import type { ApprovalSearch } from '../search.ts';
import classes from './approval-rows.module.css';

interface ApprovalRowsProps {
  rows: readonly Approval[];
  search: ApprovalSearch;
}

export function ApprovalRows({ rows, search }: ApprovalRowsProps): ReactNode {
  return (
    <ul className={classes.list}>
      {rows.map((approval) => (
        <li key={approval.id} ref={approval.id === search.id ? keepInView : undefined}>
          <Link to="/approvals" search={{ ...search, id: approval.id }} className={classes.row}>
            <Summary approval={approval} />
          </Link>
        </li>
      ))}
    </ul>
  );
}

function keepInView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}

function Summary({ approval }: { approval: Approval }): ReactNode {
  const { status, priority, agentName, requestedBy, requestedAt, decidedAt } = approval;

  return (
    <>
      <Text span fw={600} truncate>
        {titleOf(approval)}
      </Text>
      <StatusBadge {...(status === 'PENDING' ? PRIORITY_LOOKS[priority] : STATUS_LOOKS[status])} />
      <Text span truncate className={classes.arguments}>
        {summarizeValue(approval.arguments)}
      </Text>
      <Text span size="xs" c="dimmed" truncate>
        {agentName} for {requestedBy.name}
      </Text>
      <Text span size="xs" c="dimmed">
        {decidedAt ? (
          <TimeAgo time={decidedAt} />
        ) : (
          <>
            waiting <Elapsed from={requestedAt} />
          </>
        )}
      </Text>
    </>
  );
}
